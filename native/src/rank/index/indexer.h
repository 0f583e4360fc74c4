#pragma once

#include "rank/index/segment.h"

namespace subseq {

// Sets the planes' bits and the base costs of a segment whose texts are in place, if it has room for an index.
void fillIndex(Segment& segment);

}  // namespace subseq
