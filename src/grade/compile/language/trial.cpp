// Prints 1.5, and needs the C++ library to do it. GCC 5 accepts -std=c++17 but lacks most of it, so
// the standard's features are used here, and without them "old" is printed too.
#include <cstdio>
#include <string>

// <bits/stdc++.h> includes this header, which is broken in one compiler for Windows.
#if __cplusplus >= 201703L && defined __GLIBCXX__ && defined _WIN32
#if __has_include(<filesystem>)
#include <filesystem>
#endif
#endif

int main() {
#if defined __cpp_structured_bindings && defined __cpp_if_constexpr
    std::string_view parts[] = {"%.1", "lf"};
    auto [start, end] = parts;
    std::printf(std::string(start).append(end).c_str(), 1.5);
#else
    std::printf(std::string("%.1").append("lf old").c_str(), 1.5);
#endif
#if defined __GLIBC__ && !defined __clang__
    std::printf(" linux-gcc");
#endif
#ifndef __SIZEOF_INT128__
    std::printf(" no-int128");
#endif
}
