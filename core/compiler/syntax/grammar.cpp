#include "compiler/syntax/grammar.h"

#include "compiler/syntax/parser.h"

namespace fool {
namespace {

using T = TokenKind;

constexpr TokenSet logical = {T::And, T::Or};
constexpr TokenSet equality = {T::Equal, T::NotEqual};
constexpr TokenSet order = {T::Less, T::LessEqual, T::Greater, T::GreaterEqual};
constexpr TokenSet comparison = equality | order;
constexpr TokenSet additive = {T::Plus, T::Minus};
constexpr TokenSet multiplicative = {T::Star, T::Slash, T::Percent};

constexpr Precedence java = {{{T::Or}, {T::And}, equality, order, additive, multiplicative}};
constexpr Precedence course = {{logical, comparison, additive, multiplicative}};
constexpr Precedence of2017 = {{additive, multiplicative, comparison | logical}, true};
constexpr Precedence of2018 = {{comparison, additive, multiplicative, logical}, true};

constexpr AmbiguousChain subtraction = {{T::Minus}, additive};
constexpr AmbiguousChain division = {{T::Slash}, {T::Star, T::Slash}};
constexpr AmbiguousChain dividedProduct = {{T::Star}, {T::Slash}};

// The 2017 compiler refuses a chain of comparisons or of logical operators, so none changes value.
constexpr AmbiguousChain chainsOf2017[] = {subtraction, division, dividedProduct};
constexpr AmbiguousChain chainsOf2018[] = {
    subtraction, division, dividedProduct, {{T::And}, {T::Or}}, {comparison, comparison}};
constexpr AmbiguousChain chainsOfCourse[] = {{{T::Or}, {T::And}}, {equality, order}};

constexpr TokenSet commonKeywords = {T::Class, T::Else, T::False, T::If, T::Int, T::New, T::True};
constexpr TokenSet foolKeywords =
    commonKeywords | TokenSet{T::Bool, T::In, T::Let, T::Print, T::Then};

constexpr TokenSet javaKeywords =
    commonKeywords | TokenSet{T::Extends, T::Null, T::Return, T::Super, T::This, T::Void, T::While};

const Grammar& formOfMiniJava(const Tokens& tokens);

constexpr Grammar grammars[] = {
    {
        .language = Language::Fool17,
        .name = "fool17",
        .parse = parseFool17,
        .keywords = foolKeywords | TokenSet{T::Implements, T::This},
        .lineComments = true,
        .nestedComments = true,
        .underscores = true,
        .reversedComparisons = true,
        .precedence = &java,
        .originalPrecedence = &of2017,
        .lackedOperators = {T::Percent, T::NotEqual},
        .ambiguousChains = chainsOf2017,
        .otherReader = "the 2017 compiler",
        .ifExpression = true,
        .print = PrintExpression::OptionalParentheses,
        .newArguments = NewArguments::OptionalParentheses,
    },
    {
        .language = Language::Fool18,
        .name = "fool18",
        .parse = parseFool18,
        .keywords = foolKeywords |
                    TokenSet{T::Extends, T::Not, T::Null, T::CapitalNull, T::Return, T::Void},
        .lineComments = true,
        .nestedComments = true,
        .underscores = true,
        .reversedComparisons = true,
        .precedence = &java,
        .originalPrecedence = &of2018,
        .lackedOperators = {T::Percent, T::NotEqual},
        .ambiguousChains = chainsOf2018,
        .otherReader = "the 2018 compiler",
        .ifExpression = true,
        .newArguments = NewArguments::None,
        .fieldAccess = FieldAccess::OnAnything,
    },
    {
        .language = Language::Lcmc,
        .name = "lcmc",
        .parse = parseLcmc,
        .keywords = foolKeywords | TokenSet{T::Extends, T::Fun, T::Null, T::Var},
        .precedence = &course,
        .originalPrecedence = &course,
        .lackedOperators = {T::Percent, T::NotEqual, T::Less, T::Greater},
        .ambiguousChains = chainsOfCourse,
        .otherReader = "Java",
        .notIsLoosest = true,
        .negatesOnlyLiterals = true,
        .receiverIsName = true,
        .ifExpression = true,
        .print = PrintExpression::Parenthesised,
    },
    {
        .language = Language::MiniJava,
        .name = "minijava",
        .parse = parseMiniJava,
        .formOf = formOfMiniJava,
        .keywords = javaKeywords | TokenSet{T::Length, T::Read, T::Write},
        .lineComments = true,
        .underscores = true,
        .precedence = &java,
        .originalPrecedence = &java,
        .arrays = true,
        .fieldAccess = FieldAccess::OnThis,
    },
    {
        .language = Language::Appel,
        .name = "appel",
        .parse = parseAppel,
        .keywords = javaKeywords | accessTokens | TokenSet{T::Boolean, T::Static},
        .reservedWords = "_ abstract assert break byte case catch char const continue default do "
                         "double enum final finally float for goto implements import instanceof "
                         "interface long native package short strictfp switch synchronized throw "
                         "throws transient try volatile ",
        .javaTokens = true,
        .lineComments = true,
        .underscores = true,
        .precedence = &java,
        .originalPrecedence = &java,
        .arrays = true,
        .sizeComesFirst = true,
        .readsJava = true,
        .fieldAccess = FieldAccess::OnAnything,
    },
};

constexpr const Grammar& miniJavaRow = grammars[static_cast<int>(Language::MiniJava)];
constexpr Grammar miniJavaStatements = [] {
  Grammar row = miniJavaRow;
  row.parse = parseMiniJavaStatements;
  return row;
}();

// A file is statements alone if it declares no class and no function.
const Grammar& formOfMiniJava(const Tokens& tokens) {
  constexpr TokenSet endOfType = typeTokens | TokenSet{T::RightBracket};
  for (size_t i = 0; i + 1 < tokens.size(); ++i) {
    const bool opensList = tokens[i].kind == T::Identifier && tokens[i + 1].kind == T::LeftParen;
    const bool isHead =
        opensList && (tokens[i].name == mainName || (i > 0 && endOfType.has(tokens[i - 1].kind)));
    if (isHead || tokens[i].kind == T::Class) return miniJavaRow;
  }
  return miniJavaStatements;
}

}  // namespace

const Grammar& grammarOf(Language language) {
  return grammars[static_cast<int>(language)];
}

}  // namespace fool
