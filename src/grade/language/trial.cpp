// Prints 1.5, and needs the C++ library to do it.
#include <cstdio>
#include <string>

// <bits/stdc++.h> includes this header, which is broken in one compiler for Windows.
#if __cplusplus >= 201703L && defined __GLIBCXX__ && defined _WIN32
#if __has_include(<filesystem>)
#include <filesystem>
#endif
#endif

int main() {
    std::string format = "%.1";
    std::printf(format.append("lf").c_str(), 1.5);
}
