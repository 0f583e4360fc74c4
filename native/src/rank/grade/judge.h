class Judge {
 public:
  Judge(const Job& job, Aligner& aligner) : job_(job), aligner_(aligner) {}

  int32_t grades[kMaxTerms] = {};
  uint32_t lacking = 0;
  int32_t lackingFees = 0;
  int32_t leastCost = 0;

  // `planes` has those of the job's `gradePlanes`, or is null.
  SUBSEQ_INLINE void expect(const uint8_t* const* planes, uint32_t item) {
    for (size_t at = 0; at < job_.groups.size(); at++) {
      const auto lacks = [&](int level) { return planes ? ~planes[3 * at + level][item / 8] >> item % 8 & 1 : 0; };
      grades[at] = lacks(0) * (kLoose + lacks(1) * (1 + lacks(2)));
    }
  }

  SUBSEQ_INLINE int32_t typosIn(const Field& field, const Term& term, int32_t most) {
    const int32_t typos = typosNeeded(field, term, most);
    const bool isStrict = typos <= most && field.matching != kSubsequence && term.flags == 0;
    return isStrict ? aligner_.typosNeeded(field, term, typos, most) : typos;
  }

  int32_t gradeIn(const Field& field, const Term& term, int32_t best, int32_t worst) {
    // With vectors this is the quicker test, so it comes first.
    const int32_t most = worst >= kMisspelt && term.flags == 0 ? term.allowance : 0;
    const int32_t typos = typosNeeded(field, term, most);
    if (typos > most) return kAbsent;
    if (term.flags != 0) return kWholeWord;
    const Grader grader(field, term);
    const bool isStrict = field.matching != kSubsequence;
    int32_t grade = typos > 0 || best > kLoose ? kAbsent : grader.grade(std::min(worst, kLoose));
    if (grade < kMisspelt && isStrict && aligner_.typosNeeded(field, term, 0, 0) > 0) grade = kAbsent;
    if (grade == kAbsent && worst >= kMisspelt && grader.isMisspelt() &&
        (!isStrict || aligner_.typosNeeded(field, term, typos, most) <= most))
      grade = kMisspelt;
    return term.grading[kGradingFees + grade] == kBarred ? kAbsent : grade;
  }

  bool admits(Span<Field> fields, int32_t budget) {
    int32_t longest = kNoMatch, baseCost = kNoMatch;
    for (const Field& field : fields) {
      longest = std::min(longest, field.length);
      baseCost = std::min(baseCost, field.baseCost());
    }
    const int32_t room = std::max(0, budget - baseCost);
    if (!weigh(longest, room, false)) return false;
    for (uint32_t turn = 0, done = 0; turn < 2; turn++) {
      for (size_t at = 0; at < job_.groups.size(); at++) {
        const int32_t best = grades[at];
        if (done >> at & 1 || best == kAbsent || (turn == 0 && best < kLoose)) continue;
        done |= 1u << at;
        int32_t grade = kAbsent, length = 0;
        for (const Term& term : job_.groups[at]) {
          if (!isPositive(term)) grade = kWholeWord;
          for (size_t field = 0; field < fields.size && grade > best; field++) {
            const int32_t own = gradeIn(fields[field], term, best, std::min(job_.worstGrade, grade - 1));
            if (own >= grade) continue;
            grade = own;
            length = fields[field].length;
          }
        }
        grades[at] = grade;
        longest = std::max(longest, length);
        if (grade == kAbsent ? !weigh(longest, room, false) : job_.partial && job_.bestGrade == kAbsent) return false;
      }
    }
    if (!weigh(longest, room, true)) return false;
    leastCost = job_.fees && worst_ >= kMisspelt ? kLeastMisspelt : 0;
    return worst_ == kAbsent && job_.partial ? keepScatter(fields) : worst_ >= job_.bestGrade;
  }

  int32_t toleranceOf(size_t group) const { return std::max(grades[group], kLoose); }

 private:
  bool weigh(int32_t longest, int32_t budget, bool isFinal) {
    int32_t worst = kWholeWord, lacked = 0, fees = 0, doubt = 0, matched = 0;
    lacking = 0;
    for (size_t at = 0; at < job_.groups.size(); at++) {
      const Term& term = job_.groups[at][0];
      const int32_t grade = grades[at], fee = term.grading[kGradingFees + kAbsent];
      // No branch, since the grades are hard to guess.
      const int32_t isLacking = (grade == kAbsent) & job_.partial, present = isLacking - 1;
      lacking |= uint32_t(isLacking) << at;
      lacked += fee & ~present;
      doubt += (uint32_t(fee) % kBarred / 2 & present) * (grade >= kLoose);
      fees += term.grading[kGradingFees + grade] & present;
      matched += (term.neededSize() + 1) & present;
      worst = std::max(worst, grade & present);
    }
    const int32_t unmatched = lacking && matched ? std::clamp(longest + 1 - matched, 0, 255) : 0;
    lackingFees = lacked + kUnmatched * unmatched / (unmatched + kUnmatchedHalfway);
    worst_ = matched == 0 ? kAbsent : lacking ? kMisspelt : worst;
    const bool isNamed = (!isFinal || doubt == 0 || matched > kShortestSure) && kNamedRatio * unmatched <= matched;
    const bool isEnough =
        lacking == 0 || (lacked <= job_.mostLackingIfNamed && (isNamed || lacked + doubt <= job_.mostLacking));
    return isEnough && worst_ <= job_.worstGrade && isFinal * fees + lackingFees <= budget;
  }

  bool keepScatter(Span<Field> fields) {
    for (size_t at = 0; at < job_.groups.size(); at++) {
      const Term& term = job_.groups[at][0];
      for (const Field& field : fields) {
        if (typosIn(field, term, term.allowance) == kNoMatch) continue;
        lacking ^= 1u << at;
        return true;
      }
    }
    return false;
  }

  const Job& job_;
  Aligner& aligner_;
  int32_t worst_ = kWholeWord;
};
