// A brute-force WPC solver that speaks the protocol of `hedgegraph check`. It needs no library.
//
//     c++ -O2 -o solver examples/solver.cpp            has one bug, on purpose
//     c++ -O2 -DFIXED -o solver examples/solver.cpp    is right

#include <algorithm>
#include <cctype>
#include <iostream>
#include <numeric>
#include <string>
#include <vector>

using Hyperedge = std::vector<int>;
using Hedge = std::vector<Hyperedge>;

constexpr size_t MOST_VERTICES = 9;

// Just enough JSON for a request, whose fields are numbers and nested lists of numbers.
struct Reader {
    const std::string& line;
    size_t at;

    Reader(const std::string& line, const std::string& field)
        : line(line), at(line.find(':', line.find('"' + field + '"')) + 1) {}

    char peek() {
        while (line[at] == ' ' || line[at] == ',') at++;
        return line[at];
    }
    void read(int& number) {
        peek();
        for (number = 0; std::isdigit(line[at]); at++) number = 10 * number + (line[at] - '0');
    }
    template <class T> void read(std::vector<T>& list) {
        peek();
        for (at++; peek() != ']'; read(list.back())) list.emplace_back();
        at++;
    }
};

// The number of blocks minus the number of components that the hedge leaves among them.
int joins(const Hedge& hedge, const std::vector<int>& block_of, int blocks) {
    std::vector<int> component(blocks);
    std::iota(component.begin(), component.end(), 0);
    int count = 0;
    for (const Hyperedge& hyperedge : hedge) {
#ifndef FIXED
        // The bug: this forgets what the hedge's earlier hyperedges have joined.
        std::iota(component.begin(), component.end(), 0);
#endif
        for (int vertex : hyperedge) {
            int kept = component[block_of[hyperedge[0]]], merged = component[block_of[vertex]];
            count += kept != merged;
            std::replace(component.begin(), component.end(), merged, kept);
        }
    }
    return count;
}

struct Search {
    std::vector<Hedge> hedges;
    std::vector<int> block_of, best;
    long long weight = 1, extra_blocks = 0;  // the best score so far, as a fraction

    void place(size_t vertex, int blocks) {
        if (vertex < block_of.size()) {
            for (int block = 0; block <= blocks; block++) {
                block_of[vertex] = block;
                place(vertex + 1, std::max(blocks, block + 1));
            }
        } else if (blocks >= 2) {
            long long total = 0;
            for (const Hedge& hedge : hedges) total += joins(hedge, block_of, blocks);
            if (total * extra_blocks < weight * (blocks - 1)) {
                weight = total, extra_blocks = blocks - 1, best = block_of;
            }
        }
    }
};

int main() {
    for (std::string line; std::getline(std::cin, line);) {
        int id;
        Search search;
        Reader(line, "id").read(id);
        Reader(line, "vertices").read(search.block_of);
        Reader(line, "hedges").read(search.hedges);
        std::cout << "{\"id\": " << id;
        if (search.block_of.size() > MOST_VERTICES) {
            std::cout << ", \"skip\": true";
        } else {
            search.place(0, 0);
            std::cout << ", \"fractional\": \"" << search.weight << '/' << search.extra_blocks << '"'
                      << ", \"integer\": " << search.weight / search.extra_blocks << ", \"partition\": [";
            for (int block = 0; block <= search.extra_blocks; block++) {
                std::string vertices;
                for (size_t v = 0; v < search.best.size(); v++) {
                    if (search.best[v] == block) vertices += (vertices.empty() ? "" : ", ") + std::to_string(v);
                }
                std::cout << (block ? ", [" : "[") << vertices << ']';
            }
            std::cout << ']';
        }
        std::cout << '}' << std::endl;  // endl flushes, and the reply would be stuck without that
    }
}
