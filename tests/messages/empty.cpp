// error: empty container
#include <vector>
int main(int n, char **) {
    return std::vector<int>().back();  // HERE, if there is a stack
}
