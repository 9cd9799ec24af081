#include "expression/syntax.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <cstdlib>
#include <tao/pegtl.hpp>
#include <tao/pegtl/contrib/parse_tree.hpp>

#include "support/error.hpp"
#include "support/limits.hpp"
#include "text/typography.hpp"

namespace cartaudit {
namespace {
namespace grammar {

using namespace tao::pegtl;
using tao::pegtl::plus;

// clang-format off
struct Blank : star<space> {};
template <class Rule> struct Token : seq<Rule, Blank> {};

struct Letter : sor<identifier_first, utf8::range<0x391, 0x3F5>> {};
struct NameEnd : not_at<sor<Letter, digit>> {};
struct Name : seq<Letter, star<sor<Letter, digit>>> {};

struct Decimal : sor<seq<plus<digit>, opt<one<'.'>, star<digit>>>, seq<one<'.'>, plus<digit>>> {};
struct Scientific : seq<Decimal, opt<one<'e', 'E'>, opt<one<'+', '-'>>, plus<digit>>> {};
struct Fraction : opt<one<'.'>, plus<digit>> {};
struct Seconds : seq<Blank, Decimal, sor<one<'"'>, two<'\''>>, Fraction> {};
struct Minutes : seq<Blank, Decimal, one<'\''>, Fraction, opt<Seconds>> {};
struct Angle : seq<Decimal, utf8::one<0xB0>, Fraction, opt<Minutes>,
                   opt<Blank, one<'N', 'S', 'E', 'W'>, NameEnd>> {};
struct Suffix : sor<seq<string<'d', 'e', 'g'>, NameEnd>, utf8::one<0xB0>, one<'%'>> {};
struct Number : seq<Scientific, opt<Blank, Suffix>> {};
struct Quoted : sor<seq<one<'"'>, until<one<'"'>>>, seq<one<'\''>, until<one<'\''>>>> {};

struct Either;
struct Signed;
struct Arguments : seq<Token<one<'('>>, opt<list<Either, Token<one<','>>>>, Token<one<')'>>> {};
struct Reference : seq<Token<Name>, opt<Arguments>> {};
struct Atom : sor<Token<Angle>, Token<Number>, Token<Quoted>, Reference,
                  seq<Token<one<'('>>, Either, Token<one<')'>>>> {};
struct Power : seq<Atom, opt<Token<sor<one<'^'>, two<'*'>>>, Signed>> {};
struct Negated : seq<Token<one<'-'>>, Signed> {};
struct Signed : sor<Negated, seq<Token<one<'+'>>, Signed>, Power> {};

struct Times : one<'*', '/'> {};
struct Plus : one<'+', '-'> {};
struct Compare : sor<seq<one<'<', '>', '='>, opt<one<'='>>>, string<'!', '='>,
                     utf8::one<0x2260, 0x2264, 0x2265>> {};
struct And : seq<string<'a', 'n', 'd'>, NameEnd> {};
struct Or : seq<string<'o', 'r'>, NameEnd> {};
struct Product : list<Signed, Token<Times>> {};
struct Sum : list<Product, Token<Plus>> {};
struct Comparison : list<Sum, Token<Compare>> {};
struct Both : list<Comparison, Token<And>> {};
struct Either : list<Both, Token<Or>> {};
struct Whole : seq<Blank, Either, eof> {};

template <class Rule>
using Kept = parse_tree::selector<Rule,
    parse_tree::store_content::on<Name, Angle, Number, Scientific, Suffix, Quoted, Arguments,
                                  Negated, Times, Plus, Compare, And, Or>,
    parse_tree::fold_one::on<Reference, Power, Product, Sum, Comparison, Both, Either>>;
// clang-format on

/// The end of the last token read is where a syntax error is reported.
template <class Rule>
struct NoteProgress : nothing<Rule> {};

template <>
struct NoteProgress<Blank> {
    template <class Input>
    static void apply(const Input& input, const char*& furthest) {
        furthest = std::max(furthest, input.end());
    }
};

}  // namespace grammar

using ParseNode = tao::pegtl::parse_tree::node;

/// The parser recurses at each bracket, sign and exponent, so their depth is bounded first.
void check_size(std::string_view text) {
    if (text.size() > limits::expression_bytes) {
        throw InputError(fmt::format("the expression is longer than {} bytes; split it with [let]",
                                     limits::expression_bytes));
    }
    std::vector<std::size_t> outer;
    std::size_t depth = 0;
    char previous = '(';
    for (const char c : text) {
        const bool after_operator =
            std::string_view("(^*/+-,<>=").find(previous) != std::string_view::npos;
        if (c == '(') {
            outer.push_back(depth++);
        } else if (c == ')' && !outer.empty()) {
            depth = outer.back();
            outer.pop_back();
        } else if (c == '^' || (c == '*' && previous == '*') ||
                   ((c == '-' || c == '+') && after_operator)) {
            ++depth;
        } else if ((c == '-' || c == '+') && previous != 'e' && previous != 'E') {
            depth = outer.empty() ? 0 : outer.back() + 1;
        }
        if (depth > limits::nesting) {
            throw InputError(fmt::format(
                "the expression nests more than {} deep; split it with [let]", limits::nesting));
        }
        previous = std::isspace(static_cast<unsigned char>(c)) != 0 ? previous : c;
    }
}

Exact read_number(const ParseNode& node) {
    Exact number{node.children[0]->string()};
    const std::size_t mark = number.decimal.find_first_of("eE");
    const double exponent =
        mark == std::string::npos ? 0 : std::strtod(&number.decimal[mark + 1], nullptr);
    if (std::min(mark, number.decimal.size()) > limits::digits + 1 ||
        std::abs(exponent) > limits::exponent) {
        throw InputError(fmt::format("{} is past the limit of {} digits and an exponent of {}",
                                     in_quotes(number.decimal), limits::digits, limits::exponent));
    }
    if (node.children.size() > 1) {
        const bool percent = node.children[1]->string_view() == "%";
        number.divisor = percent ? 100 : 1;
        number.degrees = !percent;
    }
    return number;
}

std::string plain_operator(std::string_view typed) {
    for (const auto& [other, plain] :
         {std::pair{"==", "="}, {"≠", "!="}, {"≤", "<="}, {"≥", ">="}}) {
        if (typed == other) {
            return plain;
        }
    }
    return std::string(typed);
}

Syntax convert(const ParseNode& node) {
    using Kind = Syntax::Kind;
    if (node.is_type<grammar::Number>()) {
        return {.kind = Kind::number, .value = read_number(node)};
    }
    if (node.is_type<grammar::Angle>()) {
        return {.kind = Kind::number,
                .value = Exact::from(parse_printed(node.string_view(), DecimalMark::point))};
    }
    if (node.is_type<grammar::Quoted>()) {
        return {.kind = Kind::text, .text = node.string().substr(1, node.string_view().size() - 2)};
    }
    if (node.is_type<grammar::Name>()) {
        return {.kind = Kind::name, .text = node.string()};
    }
    Syntax syntax{.kind = Kind::chain};
    const ParseNode* parent = &node;
    if (node.is_type<grammar::Reference>()) {
        syntax = {.kind = Kind::call, .text = node.children[0]->string()};
        parent = node.children[1].get();
    } else if (node.is_type<grammar::Negated>()) {
        syntax.kind = Kind::negate;
    } else if (node.is_type<grammar::Power>()) {
        syntax.kind = Kind::power;
    }
    for (std::size_t i = 0; i < parent->children.size(); ++i) {
        if (syntax.kind == Kind::chain && i % 2 == 1) {
            syntax.operators.push_back(plain_operator(parent->children[i]->string_view()));
        } else {
            syntax.args.push_back(convert(*parent->children[i]));
        }
    }
    return syntax;
}

std::string syntax_error(std::string_view text, std::size_t offset) {
    const std::string_view rest = text.substr(offset);
    const auto open = std::ranges::count(text, '(') - std::ranges::count(text, ')');
    if (text.find_first_not_of(" \t\r\n") == std::string_view::npos) {
        return "the expression is empty; write one, such as 'sin(45deg)'";
    }
    if (rest.empty()) {
        return fmt::format("{} ends too soon; {}", in_quotes(text),
                           open > 0 ? "add the missing ')'" : "add the missing operand");
    }
    std::string_view mend = "an operator or a value is missing, or this sign is not one of ours";
    if (rest.front() == ')' && open < 0) {
        mend = "remove the ')', or add its '('";
    } else if (rest.front() == '(' || std::isalpha(static_cast<unsigned char>(rest.front())) != 0) {
        mend = "write '*' to multiply";
    } else if (rest.front() == ',') {
        mend = "write decimals with a point, and digit groups with nothing between them";
    } else if (rest.front() == '"' || rest.front() == '\'') {
        mend = "close the quotation";
    } else if (rest.front() == '[' || rest.front() == '{') {
        mend = "use round brackets";
    }
    return fmt::format("cannot read {} from {} on; {}", in_quotes(text), in_quotes(rest), mend);
}

}  // namespace

Syntax parse_expression(std::string_view text) {
    check_size(text.substr(0, limits::expression_bytes + 1));
    const std::string plain = plain_typography(text);
    check_size(plain);
    const char* furthest = plain.data();
    tao::pegtl::memory_input<> input(plain, "");
    const auto tree =
        tao::pegtl::parse_tree::parse<grammar::Whole, grammar::Kept, grammar::NoteProgress>(
            input, furthest);
    if (!tree) {
        throw InputError(syntax_error(plain, static_cast<std::size_t>(furthest - plain.data())));
    }
    return convert(*tree->children.front());
}

}  // namespace cartaudit
