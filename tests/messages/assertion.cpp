// error: an assertion fails
#include <cassert>
int main(int n, char **) {
    int free_slots = 1 - n, overflow = 0;
    assert(free_slots > overflow);  // HERE
}
