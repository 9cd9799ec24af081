// A table's checked cells, as claims.
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>
#include <utility>

#include "cases/read_claim.hpp"
#include "cases/units.hpp"
#include "expression/syntax.hpp"
#include "support/limits.hpp"
#include "text/typography.hpp"

namespace cartaudit {
namespace {

void collect_names(const Syntax& syntax, std::set<std::string>& names) {
    if (syntax.kind == Syntax::Kind::name && syntax.text != "pi" && syntax.text != "deg") {
        names.insert(syntax.text);
    }
    for (const Syntax& arg : syntax.args) {
        collect_names(arg, names);
    }
}

/// The names in every expression under `field`.
void collect_names(const Field& field, std::set<std::string>& names) {
    for (const Field& item : field.items) {
        collect_names(item, names);
    }
    if (field.kind == Field::Kind::string && field.key != "why" && field.key != "name") {
        try {
            collect_names(parse_expression(field.text), names);
        } catch (const InputError&) {
            // It is reported, with its place, when it is compiled.
        }
    }
}

std::size_t column_named(const Table& table, const std::string& name, const Location& location) {
    const std::optional<std::size_t> column = table.column(name);
    if (!column) {
        const std::string near = did_you_mean(name, table.columns);
        throw InputError(
            "the table has no column " + in_quotes(name) +
                (near.empty() ? "; its columns are " +
                                    in_quotes(fmt::format("{}", fmt::join(table.columns, ", ")))
                              : near),
            location);
    }
    return *column;
}

/// Turns the rows of one table into claims.
class TableReader {
public:
    TableReader(const Field& entry, const Table& table, const std::set<std::string>& names,
                Case& source)
        : entry_(entry), table_(table), source_(source), scope_(source.scope.overriding()) {
        for (const std::string& name : names) {
            const std::optional<std::size_t> column = table.column(name);
            if (column && (table.columns[*column] == name || !source.scope.defines(name))) {
                variables_.push_back({scope_.declare(name, entry.location), *column});
            }
        }
        if (const Field* pins = entry.find("expect")) {
            for (const Field& pin : pins->table()) {
                pins_.emplace(pin.key, &pin);
            }
        }
    }

    void read(std::size_t block) {
        std::vector<Check> checks;
        for (const Field& check : entry_.at("check").table()) {
            try {
                Check made{&check, column_named(table_, check.key, check.location)};
                (void)compiled(made, PrintedNumber::Unit::plain);
                checks.push_back(std::move(made));
            } catch (const InputError& error) {
                source_.errors.push_back(error);
            }
        }
        const std::size_t errors_before_rows = source_.errors.size();
        const std::size_t claims_before = source_.claims.size();
        const std::vector<std::string> labels = row_labels();
        for (std::size_t row = 0; row < table_.rows.size(); ++row) {
            for (Check& check : checks) {
                try {
                    add_cell(table_.rows[row], labels[row], check, block);
                } catch (const InputError& error) {
                    source_.errors.push_back(error.at({table_.file, table_.rows[row].line}));
                }
            }
        }
        if (checks.size() < entry_.at("check").items.size() ||
            source_.errors.size() > errors_before_rows) {
            return;
        }
        if (!pins_.empty()) {
            const Field& pin = *pins_.begin()->second;
            pin.fail("no checked cell is " + in_quotes(pin.key) + "; a pin is named ROW/COLUMN");
        }
        if (source_.claims.size() == claims_before && !entry_.at("id").text.empty()) {
            entry_.fail(
                "this table has no cell to check; fill it in, or name a column under 'check'");
        }
    }

private:
    struct Variable {
        NodePtr node;
        std::size_t column = 0;
        bool in_degrees = false;  ///< The check converts it to radians itself.
    };
    struct Compiled {
        std::shared_ptr<const Statement> statement;
        std::vector<Variable> inputs;
    };
    struct Check {
        const Field* field = nullptr;
        std::size_t column = 0;
        std::map<PrintedNumber::Unit, Compiled> by_unit;
    };

    [[nodiscard]] std::vector<std::string> row_labels() const {
        const Field* key = entry_.find("key");
        const std::size_t column =
            key != nullptr ? column_named(table_, key->string(), key->location) : 0;
        std::vector<std::string> labels;
        std::unordered_map<std::string, int> seen;
        for (const Table::Row& row : table_.rows) {
            const std::string label = key != nullptr ? plain_typography(row.cells[column])
                                                     : std::to_string(labels.size() + 1);
            const int count = ++seen[label];
            labels.push_back(count == 1 ? label : fmt::format("{} ({})", label, count));
        }
        return labels;
    }

    const Compiled& compiled(Check& check, PrintedNumber::Unit unit) const {
        if (const auto known = check.by_unit.find(unit); known != check.by_unit.end()) {
            return known->second;
        }
        const auto statement =
            std::make_shared<const Statement>(number_statement(entry_, check.field, scope_, unit));
        const NodePtr& value = statement->readings[0].expression.root();
        Compiled made{statement};
        for (Variable variable : variables_) {
            const auto uses_it = [&](const Variant& variant) {
                return variant.expression.root()->depends_on(variable.node.get());
            };
            if (variable.column == check.column && value->depends_on(variable.node.get())) {
                check.field->fail(in_quotes(variable.node->text) +
                                  " is the column that is being checked, "
                                  "so it cannot be an input; compute it from the others");
            }
            if (std::ranges::any_of(statement->readings, uses_it) ||
                std::ranges::any_of(statement->causes, uses_it)) {
                variable.in_degrees = converts_to_radians(value, variable.node.get());
                made.inputs.push_back(variable);
            }
        }
        return check.by_unit[unit] = std::move(made);
    }

    [[nodiscard]] PrintedNumber number_in(const Table::Row& row, std::size_t column) const {
        const std::string name = in_quotes(table_.columns[column]);
        if (row.cells[column].empty()) {
            throw InputError("column " + name +
                             " is empty, but a check of this row needs it; fill it in");
        }
        try {
            return parse_printed(row.cells[column], table_.decimal);
        } catch (const InputError& error) {
            throw InputError("column " + name + ": " + error.message());
        }
    }

    void add_cell(const Table::Row& row, const std::string& label, Check& check,
                  std::size_t block) {
        if (row.cells[check.column].empty()) {
            return;
        }
        const std::string& id = entry_.at("id").string();
        const std::string title = entry_.string_or("where", id.empty() ? "Table" : id);
        const std::string name = label + "/" + check.field->key;
        Claim claim{.id = id.empty() ? name : id + "/" + name,
                    .where = fmt::format("{}, row {}", title, label),
                    .printed = row.cells[check.column],
                    .cell = {title, label, check.field->key},
                    .location = {table_.file, row.line},
                    .block = block,
                    .number = number_in(row, check.column)};
        const Compiled& made = compiled(check, claim.number.unit);
        claim.statement = made.statement;
        for (const Variable& input : made.inputs) {
            Exact value = Exact::from(number_in(row, input.column));
            value.degrees = value.degrees && !input.in_degrees;
            claim.bindings.push_back({input.node.get(), std::move(value)});
        }
        if (const auto pin = pins_.extract(name)) {
            claim.expected = read_verdict(*pin.mapped());
        }
        source_.claims.push_back(std::move(claim));
    }

    const Field& entry_;
    const Table& table_;
    Case& source_;
    Scope scope_;
    std::vector<Variable> variables_;
    std::map<std::string, const Field*> pins_;
};

Table load_table(const Field& entry, const Case& source, const TableOptions& options) {
    const Field* data = entry.find("data");
    if ((data == nullptr) == (entry.find("file") == nullptr)) {
        entry.fail("a table needs either 'data' or 'file', and not both");
    }
    if (data == nullptr) {
        return read_table(source.scope.folder() / entry.at("file").string(), options);
    }
    // TOML drops a line end that directly follows the opening quotes.
    const std::string_view opening = std::string_view(source.text.utf8).substr(data->begin, 4);
    const bool starts_below = opening.ends_with('\n') || opening.ends_with('\r');
    return parse_table(data->string(),
                       {data->location.file, data->location.line + (starts_below ? 1 : 0)},
                       options);
}

Field string_field(std::string key, std::string text, const Location& location) {
    return {.kind = Field::Kind::string,
            .key = std::move(key),
            .text = std::move(text),
            .location = location};
}

}  // namespace

void read_table_entry(const Field& entry, std::size_t block, Case& source,
                      const ReadOptions& options) {
    entry.allow_only({"id", "where", "check", "key", "expect", "data", "file", "decimal",
                      "encoding", "let", "causes", "readings"});
    std::set<std::string> names;
    for (const char* key : {"check", "let", "causes", "readings"}) {
        if (const Field* expressions = entry.find(key)) {
            collect_names(*expressions, names);
        }
    }
    TableOptions table_options{.encoding = entry.string_or("encoding", options.encoding),
                               .decimal = source.decimal,
                               .wanted_columns = {names.begin(), names.end()}};
    for (const Field& check : entry.at("check").table()) {
        table_options.wanted_columns.push_back(check.key);
    }
    if (const Field* decimal = entry.find("decimal")) {
        table_options.decimal = decimal_mark_named(decimal->string());
    }
    const Table table = load_table(entry, source, table_options);
    if (table.rows.size() * entry.at("check").items.size() + source.claims.size() >
        limits::claims) {
        entry.fail(
            fmt::format("a case may hold at most {} claims; split the table", limits::claims));
    }
    if (!table.footnote_lines.empty()) {
        fmt::print(
            stderr,
            "{}:{}: note: this line is taken for a footnote, and is not checked ({} in all)\n",
            table.file, table.footnote_lines.front(), table.footnote_lines.size());
    }
    TableReader(entry, table, names, source).read(block);
}

Case read_table_case(const std::filesystem::path& path, const std::vector<std::string>& checks,
                     const Scope& definitions, const ReadOptions& options) {
    Case source{.path = path,
                .id = path.stem().string(),
                .title = path.filename().string(),
                .decimal = options.decimal,
                .sections = {{.is_toml = true}},
                .scope = definitions};
    const Location location{path.string()};
    Field columns{.key = "check", .location = location};
    for (const std::string& check : checks) {
        const std::size_t mark = check.find('=');
        const std::string column(trim_spaces(std::string_view(check).substr(0, mark)));
        if (mark == std::string::npos || column.empty() || columns.find(column) != nullptr) {
            throw InputError(fmt::format("--check {} must read COLUMN=EXPR, with each column once",
                                         in_quotes(check)));
        }
        columns.items.push_back(string_field(column, check.substr(mark + 1), location));
    }
    const std::filesystem::path file =
        definitions.folder().empty() ? path : std::filesystem::absolute(path);
    const Field entry{.key = "table",
                      .items = {string_field("id", "", location),
                                string_field("file", file.string(), location), columns},
                      .location = location};
    read_table_entry(entry, 0, source, options);
    return source;
}

}  // namespace cartaudit
