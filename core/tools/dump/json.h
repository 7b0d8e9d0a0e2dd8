#pragma once

// A dump shows what one phase has made: as text for a person, or as JSON for a program such as the
// page. The phases only return data and know nothing about printing, so that they stay short. Each
// file of this folder walks one phase's result and writes it out.
//
// This header gives what the JSON dumps need: the writer, and the places in a source.

#include "compiler/source/span.h"
#include "compiler/source/text.h"
#include "fool/internal/json.h"
