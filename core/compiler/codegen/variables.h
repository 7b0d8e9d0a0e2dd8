#pragma once

// How code reaches a variable. Layout has fixed its offset in its frame, but that may be the frame
// of a function around this one. Each frame's access link points at the frame of the function that
// it is written in. These links are the static chain, and the code climbs one for each level of
// nesting between the use and the declaration. A method's chain ends at its object.

#include "compiler/codegen/context.h"

namespace fool::codegen {

// Whether it is `x` or `this.x`, which the static chain leads to.
bool namesVariable(const Context& c, ExprId id);

void emitName(Context& c, ExprId id);
void emitThis(Context& c);
void emitLoad(Context& c, VariableId id);
// Pops the value.
void emitStore(Context& c, VariableId id);

// Pushes what lies at this depth of the static chain: a frame pointer, or the object.
void emitClimbTo(Context& c, int32_t depth);
// Turns the address on top into that of a word near it.
void emitAddOffset(Context& c, int32_t offset);

// These emit nothing. They describe words for the frame map.
Content contentOf(Context& c, VariableId id, Role role);
Content chainLinkAt(Context& c, int32_t depth, ClassId owner);
void assumeValue(Context& c, TypeId type, const Content& content);    // one more on the stack
void describeValue(Context& c, TypeId type, const Content& content);  // the one on top

}  // namespace fool::codegen
