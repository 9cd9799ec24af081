"""`pin` changes the pins, and no other byte."""

import pytest

BEFORE = """# Größe

```toml
[[claim]]   # keep this comment
  id = "cut"
  printed = "3.1415"
  value = "pi"  # and this
[[claim.causes]]
why = "π ≈ 3"
value = "3"

[[claim]]
id = "right"
where = "§ 2"
expect = 'discrepant'   # stale
printed = "3.14"
value = "pi"

[[table]]
id = "t"
check = { y = "n/3" }
data = '''
n, y
1, 0.34
2, 0.66
'''
EXPECT
```

```toml
claim = [{ id = "π", printed = "3.2", value = "pi" }]
```
"""


@pytest.mark.parametrize("encoding, line_end", [("utf-8", "\n"), ("utf-16", "\r\n")])
@pytest.mark.parametrize("before, after", [
    ("", 'expect = { "1/y" = "discrepant", "2/y" = "truncated" }\n'),
    ('expect = { "2/y" = "explained" }', 'expect = { "2/y" = "truncated", "1/y" = "discrepant" }'),
    ('[table.expect]\n"2/y" = "truncated"',
     '[table.expect]\n"2/y" = "truncated"\n"1/y" = "discrepant"'),
], ids=["none", "inline", "header"])
def test_only_the_pins_change(cartaudit, tmp_path, encoding, line_end, before, after):
    def saved(text):
        return text.replace("\n", line_end).encode(encoding)

    case = tmp_path / "case.md"
    case.write_bytes(original := saved(BEFORE.replace("EXPECT", before)))
    cartaudit("pin", case, "--dry-run")
    assert case.read_bytes() == original

    cartaudit("pin", case)
    assert case.read_bytes() == saved(
        BEFORE.replace("EXPECT", after)
        .replace("# and this", '# and this\n  expect = "truncated"')
        .replace("'discrepant'", '"confirmed"')
        .replace('value = "pi" }', 'value = "pi", expect = "discrepant" }'))
    cartaudit("audit", case)


def test_a_verdict_that_cannot_be_trusted_is_not_pinned(cartaudit, tmp_path):
    text = "[[claim]]\nid = 'a'\nprinted = '1'\nvalue = 'tan(90deg)'\n"
    (tmp_path / "case.toml").write_text(text)
    cartaudit("pin", "case.toml", status=1)
    assert (tmp_path / "case.toml").read_text() == text
