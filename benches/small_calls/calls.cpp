// Usage: calls gl|sl|monoid FILE. It is calls.c with the C++ wrapper.
#include <cstdint>
#include <cstdlib>
#include <ctime>
#include <fstream>
#include <icm.hpp>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

struct Input {
    explicit Input(const std::string &line) : polynomial("x^2 + x + " + line) {
        std::istringstream words(line);
        for (std::int64_t entry; words >> entry;) entries.push_back(entry);
        while (2 * size * size < entries.size()) ++size;
    }

    icm::Matrix matrix(std::size_t number) const {
        std::vector<std::vector<icm::Integer>> rows(size);
        for (std::size_t i = 0; i < size * size; ++i) rows[i / size].emplace_back(entries[number * size * size + i]);
        return icm::Matrix(rows);
    }

    std::string polynomial;
    std::vector<std::int64_t> entries;
    std::size_t size = 0;
};

static void call(const std::string &kind, const Input &input) {
    if (kind == "monoid") icm::Monoid(icm::Order(input.polynomial)).size();
    else icm::Conjugacy(kind == "sl" ? ICM_SL : ICM_GL, input.matrix(0), input.matrix(1)).conjugator().entries();
}

int main(int argument_count, char **arguments) {
    if (argument_count != 3) return EXIT_FAILURE;
    std::ifstream file(arguments[2]);
    std::vector<Input> inputs;
    for (std::string line; std::getline(file, line);) inputs.emplace_back(line);

    call(arguments[1], inputs.at(0));
    const std::clock_t start = std::clock();
    for (const Input &input : inputs) call(arguments[1], input);
    std::cout << 1e6 * double(std::clock() - start) / CLOCKS_PER_SEC / double(inputs.size()) << '\n';
}
