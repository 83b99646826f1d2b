// error: comparator of a sort
#include <algorithm>
#include <vector>
int main(int n, char **) {
    std::vector<int> same(99);
    std::sort(same.begin(), same.end(), [](int a, int b) { return a <= b; });  // HERE, if there is a stack
}
