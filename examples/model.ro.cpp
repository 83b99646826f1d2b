// O soluție-model pentru „Acoperire” (Mihai Ciucu, OJI 2024), scrisă ca să fie citită.
//
// 1. Un interval de acoperire se suprapune cu jumătate din [S, D] dacă și numai dacă el conține
//    mijlocul lui [S, D] și are lungimea cel puțin (D - S) / 2. Deci răspunsul nu coboară sub
//    jumătatea celui mai lung interval, iar de acolo în sus contează doar mijloacele.
// 2. Pentru o lungime dată, un greedy găsește cele mai puține intervale care prind toate mijloacele.
// 3. Cu intervale mai lungi nu e nevoie de mai multe, deci căutăm binar lungimea minimă.
//
// Toate coordonatele sunt dublate. Mijloacele și jumătățile de lungime devin astfel numere întregi,
// cel mult 200 000 000, pe care un int le ține exact. Un float nu le-ar ține.
#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <string>
#include <vector>

// Capetele drepte ale acoperirii minime lexicografic pentru această lungime, de la dreapta la stânga.
//
// Cel mai mare mijloc încă neprins are nevoie de un interval, iar cel care se termină exact acolo
// ajunge cel mai departe spre stânga. Mijloacele alese astfel sunt la distanțe mai mari decât lungimea,
// deci nicio acoperire nu are mai puține intervale și niciunul nu poate începe mai la stânga.
std::vector<int> right_ends(const std::vector<int> &descending_midpoints, int length) {
    std::vector<int> ends;
    for (int midpoint : descending_midpoints) {
        bool is_held = !ends.empty() && midpoint >= ends.back() - length;
        if (!is_held) ends.push_back(midpoint);
    }
    return ends;
}

// Cea mai mică lungime, de la `low` în sus, pentru care sunt suficiente k intervale.
int least_length(const std::vector<int> &descending_midpoints, int low, int k) {
    int high = 200000000;  // Un singur interval atât de lung prinde toate mijloacele.
    while (low < high) {
        int length = low + (high - low) / 2;
        if ((int)right_ends(descending_midpoints, length).size() <= k)
            high = length;
        else
            low = length + 1;
    }
    return low;
}

// Jumătatea unui număr, scrisă cum cere enunțul. Semnul se scrie separat, pentru că -1 / 2 este 0
// și -0.5 și l-ar pierde.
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
        midpoint = start + end;                              // Dublul lui (S + D) / 2.
        longest_half = std::max(longest_half, end - start);  // Dublul lui (D - S) / 2.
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
