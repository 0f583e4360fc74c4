#pragma once

#include "rank/segment.h"

namespace subseq {

// Sets the planes' bits and the handicaps of a segment whose texts are in place, if it has room for an index.
void fillIndex(Segment& segment);

}  // namespace subseq
