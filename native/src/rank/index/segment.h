// A segment lives in one block of memory that its caller provides, and never changes once it is written.
#pragma once

#include <cstdint>

#include "rules.h"
#include "span.h"

namespace subseq {

// A block is 64 items: one word of a plane.
inline constexpr uint32_t kSegmentBlocks = kSegmentItems / 64;

inline bool isBlank(uint8_t shape) { return shape <= ' ' && (shape == ' ' || (shape >= '\t' && shape <= '\r')); }

struct Pack {
  Span<const uint8_t> shapes;
  Span<const int32_t> details;
  Span<const int32_t> texts;
  Span<const int32_t> firstTexts;
  bool paths;
  bool compact;
};

struct Segment {
  // A text ends where the next one starts.
  struct Text {
    uint32_t start;
    int32_t name;
  };

  // So many bytes after any cell can be read, which lets a vector be loaded anywhere in a text.
  static constexpr size_t kPadding = 240;

  uint32_t count;
  // The 64-bit words in a plane.
  uint32_t wordCount;
  bool hasZones;
  // Whether many of the texts are longer than one block.
  bool hasLongTexts;
  // Whether any text has white space at an end.
  bool hasPadding;
  uint32_t lastRole;
  uint8_t* shapes;
  Text* texts;
  int32_t* details;
  // Each of these is null where it would say nothing: all ASCII, no traits, one text to an item.
  int32_t* detailStarts;
  int32_t* traits;
  int32_t* firstTexts;
  // The index, or null. The planes that can hold no item all start at word 0.
  uint32_t* planes;
  uint64_t* words;
  uint8_t* baseCosts;

  int32_t firstText(int32_t item) const { return firstTexts ? firstTexts[item] : item; }
  size_t cellsOf(int32_t item) const { return texts[firstText(item + 1)].start - texts[firstText(item)].start; }
  size_t meanCells() const { return texts[firstText(count)].start / (count + !count); }
  int32_t traitsOf(int32_t text) const { return traits ? traits[text] : 0; }
  int32_t roleOf(int32_t text) const { return traitsOf(text) >> kRoleShift; }
  // In steps, with `kNotWhole`. Each 512 items lie as eight rows, by their bit in a plane's byte, as the bounder wants
  // them.
  uint8_t& baseCost(uint32_t item) const { return baseCosts[item / 512 * 512 + item % 8 * 64 + item / 8 % 64]; }
  const uint8_t* planeBytes(int32_t number) const { return reinterpret_cast<const uint8_t*>(words + planes[number]); }

  // After its block has been copied here from `origin`.
  void relocate(uintptr_t origin);
};

class SegmentWriter {
 public:
  // Throws unless every offset in the pack is within its arrays, which must not change until `write` is done.
  SegmentWriter(const Pack& pack, bool indexed);

  size_t size() const { return size_; }

  // `memory` is `size()` bytes of zeros, aligned for a pointer. The segment is at its start, and awaits `fillIndex`.
  Segment& write(uint8_t* memory) const;

 private:
  bool hasZones() const { return !pack_.compact || !hasFolders_; }
  void checkTexts();
  void choosePlanes(const bool* buckets);
  uint32_t planeStride() const;
  size_t layOut(uint8_t* memory, Segment& segment) const;
  void copyTexts(Segment& segment) const;

  Pack pack_;
  bool indexed_;
  size_t textCount_;
  size_t count_;
  size_t cellCount_ = 0;
  size_t longTextCount_ = 0;
  bool hasFolders_ = false;
  bool hasDetails_ = false;
  bool hasTraits_ = false;
  bool usesPlane_[kPlaneCount] = {};
  uint32_t lastRole_ = 0;
  size_t planeCount_ = 1;
  size_t size_;
};

}  // namespace subseq
