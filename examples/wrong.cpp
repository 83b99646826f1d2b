// An almost right solution, to try `acoperire grade` on. Can you see the mistake before it does?
#include <algorithm>
#include <cstdio>
#include <vector>

// All coordinates are doubled, so that halves are whole numbers.
static std::vector<int> midpoints;

static std::vector<int> right_ends(int length) {
    std::vector<int> ends;
    for (int midpoint : midpoints)
        if (ends.empty() || midpoint < ends.back() - length) ends.push_back(midpoint);
    return ends;
}

static void print(int doubled, char after) {
    std::printf("%d%s%c", doubled / 2, doubled % 2 ? ".5" : "", after);
}

int main() {
    if (!std::freopen("acoperire.in", "r", stdin) || !std::freopen("acoperire.out", "w", stdout)) return 1;
    int n, q, s, d, k, longest = 0;
    for (std::scanf("%d", &n); n > 0; n--) {
        std::scanf("%d %d", &s, &d);
        midpoints.push_back(s + d);
        longest = std::max(longest, d - s);
    }
    std::sort(midpoints.rbegin(), midpoints.rend());
    for (std::scanf("%d", &q); q > 0; q--) {
        std::scanf("%d", &k);
        int low = longest, high = 200000000;
        while (low < high) {
            int length = (low + high) / 2;
            if ((int)right_ends(length).size() <= k) high = length; else low = length + 1;
        }
        std::vector<int> ends = right_ends(low);
        print(low, '\n');
        std::printf("%zu\n", ends.size());
        for (auto end = ends.rbegin(); end != ends.rend(); ++end) {
            print(*end - low, ' ');
            print(*end, '\n');
        }
    }
}
