"""python -m cartaudit_report FOLDER < book.json, as `cartaudit audit --report FOLDER` runs it."""

import json
import sys
from pathlib import Path

from .book import Book
from .publish import ReportError, publish
from .site import build_site


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    folder = Path(sys.argv[1])
    try:
        files, faults = build_site(Book(json.load(sys.stdin)))
        publish(files, folder)
    except ReportError as error:
        sys.exit(str(error))
    except OSError as error:
        sys.exit(f"{error.filename or folder}: cannot write the report ({error.strerror}); "
                 "name a folder that can be written")
    if faults:
        sys.exit("\n".join(faults))


if __name__ == "__main__":
    main()
