// error: outside the vector
#include <vector>
int main(int n, char **) {
    return std::vector<int>(n).at(n);  // HERE, if there is a stack
}
