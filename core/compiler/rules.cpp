#include "compiler/rules.h"

namespace fool {
namespace {

// In the order of Language. What a row leaves out is false.
constexpr Rules rulesTable[] = {
    {
        .language = Language::Fool17,
        .objectModel = ObjectModel::Collected,
        .fields = FieldStyle::Repeated,
        .hoisting = Hoisting::None,
        .bareMethodCalls = true,
    },
    {
        .language = Language::Fool18,
        .objectModel = ObjectModel::Collected,
        .fields = FieldStyle::Initialized,
        .hoisting = Hoisting::TopLevel,
        .boolIsInt = true,
        .hasNull = true,
        .publicFields = true,
        .parentsInOrder = true,
        .bareMethodCalls = true,
        .narrowsVariables = true,
    },
    {
        .language = Language::Lcmc,
        .objectModel = ObjectModel::CourseLayout,
        .fields = FieldStyle::Narrowed,
        .hoisting = Hoisting::None,
        .boolIsInt = true,
        .hasNull = true,
        .classesInOrder = true,
        .parentsInOrder = true,
        .methodsInOrder = true,
        .oneNamespace = true,
        .bareMethodCalls = true,
        .functionValues = true,
        .relatedEquality = true,
        .greaterEqualSwaps = true,
    },
    {
        .language = Language::MiniJava,
        .objectModel = ObjectModel::Counted,
        .fields = FieldStyle::Private,
        .hoisting = Hoisting::Functions,
        .hasNull = true,
        .callsHaveNamespace = true,
        .startsAtMain = true,
        .printsOnlyIntegers = true,
        .voidMayReturnValue = true,
        .argumentsLeftToRight = true,
    },
    {
        .language = Language::Appel,
        .objectModel = ObjectModel::Collected,
        .fields = FieldStyle::Hiding,
        .hoisting = Hoisting::None,
        .hasNull = true,
        .publicFields = true,
        .callsHaveNamespace = true,
        .bareMethodCalls = true,
        .relatedEquality = true,
        .startsAtMain = true,
        .mainIsMember = true,
        .printsOnlyIntegers = true,
        .argumentsLeftToRight = true,
        .flatLocals = true,
        .exactParameters = true,
        .subsetOfJava = true,
        .boolName = "boolean",
    },
};

}  // namespace

const Rules& rulesOf(Language language) {
  return rulesTable[static_cast<int>(language)];
}

}  // namespace fool
