// error: outside the vector
#include <vector>
int main(int n, char **) {
    std::vector<int> all(n);
    all[n] = 0;  // HERE, if there is a stack
}
