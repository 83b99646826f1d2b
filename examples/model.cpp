// A model solution of "Acoperire" (Mihai Ciucu, OJI 2024), written to be read.
//
// 1. A covering interval overlaps half of [S, D] exactly when it holds the midpoint of [S, D] and is
//    at least (D - S) / 2 long. So the answer is never below the longest half-length, and from there
//    up only the midpoints matter.
// 2. For one length, a greedy sweep finds the fewest intervals that hold all the midpoints.
// 3. Longer intervals never need to be more numerous, so a binary search finds the least length.
//
// Every coordinate is doubled. Then midpoints and half-lengths are whole numbers, at most
// 200,000,000, and an int holds them exactly. A float would not.
#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <string>
#include <vector>

// The right ends of the smallest cover by intervals of this length, from right to left.
//
// The largest midpoint that is not yet held needs an interval, and the one that ends exactly there
// reaches furthest to the left. The midpoints picked in this way lie more than a length apart, so
// no cover has fewer intervals, and none of its intervals can start further left.
std::vector<int> right_ends(const std::vector<int> &descending_midpoints, int length) {
    std::vector<int> ends;
    for (int midpoint : descending_midpoints) {
        bool is_held = !ends.empty() && midpoint >= ends.back() - length;
        if (!is_held) ends.push_back(midpoint);
    }
    return ends;
}

// The least length, from `low` up, for which k intervals are enough.
int least_length(const std::vector<int> &descending_midpoints, int low, int k) {
    int high = 200000000;  // One interval of this length holds every midpoint.
    while (low < high) {
        int length = low + (high - low) / 2;
        if ((int)right_ends(descending_midpoints, length).size() <= k)
            high = length;
        else
            low = length + 1;
    }
    return low;
}

// Half of a number, as the statement spells it. The sign is written separately, because -1 / 2 is 0
// and -0.5 would lose it.
std::string half(int doubled) {
    std::string sign = doubled < 0 ? "-" : "";
    return sign + std::to_string(std::abs(doubled) / 2) + (doubled % 2 != 0 ? ".5" : "");
}

int main() {
    std::ifstream in("acoperire.in");
    std::ofstream out("acoperire.out");

    int n, longest_half = 0;
    in >> n;
    std::vector<int> midpoints(n);
    for (int &midpoint : midpoints) {
        int start, end;
        in >> start >> end;
        midpoint = start + end;                              // Twice (S + D) / 2.
        longest_half = std::max(longest_half, end - start);  // Twice (D - S) / 2.
    }
    std::sort(midpoints.rbegin(), midpoints.rend());

    int queries;
    in >> queries;
    while (queries-- > 0) {
        int k;
        in >> k;
        int length = least_length(midpoints, longest_half, k);
        std::vector<int> ends = right_ends(midpoints, length);
        std::reverse(ends.begin(), ends.end());

        out << half(length) << '\n' << ends.size() << '\n';
        for (int end : ends) out << half(end - length) << ' ' << half(end) << '\n';
    }
}
