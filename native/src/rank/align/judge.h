class Judge {
 public:
  Judge(const Job& job, Aligner& aligner) : job_(job), aligner_(aligner) {}

  int32_t grades[kMaxTerms] = {};
  uint32_t lacking = 0;
  int32_t lackingFees = 0;
  int32_t leastCost = 0;

  SUBSEQ_INLINE int32_t typosIn(const Field& field, const Term& term, int32_t most) {
    const int32_t typos = typosNeeded(field, term, most);
    const bool isStrict = typos <= most && field.matching != kSubsequence && term.flags == 0;
    return isStrict ? aligner_.typosNeeded(field, term, typos, most) : typos;
  }

  int32_t gradeIn(const Field& field, const Term& term, int32_t worst) {
    // With vectors this is the quicker test, so it comes first.
    const int32_t most = worst >= kMisspelt && term.flags == 0 ? term.allowance : 0;
    const int32_t typos = typosNeeded(field, term, most);
    if (typos > most) return kAbsent;
    if (term.flags != 0) return kWholeWord;
    const Grader grader(field, term);
    const bool isStrict = field.matching != kSubsequence;
    int32_t grade = typos > 0 ? kAbsent : grader.grade(std::min(worst, kLoose));
    if (grade < kMisspelt && isStrict && aligner_.typosNeeded(field, term, 0, 0) > 0) grade = kAbsent;
    if (grade == kAbsent && worst >= kMisspelt && grader.isMisspelt() &&
        (!isStrict || aligner_.typosNeeded(field, term, typos, most) <= most))
      grade = kMisspelt;
    return term.grading[kGradingFees + grade] == kBarred ? kAbsent : grade;
  }

  bool admits(Span<Field> fields, int32_t budget) {
    int32_t worst = kWholeWord, fees = 0, matched = 0, longest = 0, doubt = 0;
    lacking = lackingFees = 0;
    for (size_t at = 0; at < job_.groups.size(); at++) {
      int32_t grade = kAbsent, length = 0;
      for (const Term& term : job_.groups[at]) {
        if (!isPositive(term)) grade = kWholeWord;
        for (size_t field = 0; field < fields.size && grade > kWholeWord; field++) {
          const int32_t own = gradeIn(fields[field], term, std::min(job_.worstGrade, grade - 1));
          if (own >= grade) continue;
          grade = own;
          length = fields[field].length;
        }
      }
      const Term& term = job_.groups[at][0];
      const int32_t fee = term.grading[kGradingFees + grade];
      grades[at] = grade;
      if (grade == kAbsent && job_.partial) {
        lacking |= 1u << at;
        lackingFees += fee;
      } else {
        if (grade >= kLoose) doubt += term.grading[kGradingFees + kAbsent] % kBarred / 2;
        matched += term.neededSize() + 1;
        longest = std::max(longest, length);
      }
      worst = std::max(worst, job_.partial ? std::min(grade, kMisspelt) : grade);
      fees += fee;
      if (worst > job_.worstGrade || fees > budget || lackingFees > job_.mostLackingIfNamed) return false;
    }
    leastCost = job_.fees && worst >= kMisspelt ? kLeastMisspelt : 0;
    if (matched == 0) return job_.worstGrade == kAbsent && keepScatter(fields);
    if (lacking == 0) return worst >= job_.bestGrade;
    const int32_t unmatched = std::clamp(longest + 1 - matched, 0, 255);
    const bool isNamed = (doubt == 0 || matched > kShortestSure) && kNamedRatio * unmatched <= matched;
    if (!isNamed && lackingFees + doubt > job_.mostLacking) return false;
    const int32_t extra = kUnmatched * unmatched / (unmatched + kUnmatchedHalfway);
    lackingFees += extra;
    return worst >= job_.bestGrade && fees + extra <= budget;
  }

  int32_t toleranceOf(size_t group) const { return std::max(grades[group], kLoose); }

 private:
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
};
