// Lists the ideal classes of Z[x]/(f), each with its square and the matrix of x on it. Ctrl-C stops it.
//
//     c++ -std=c++17 classes.cpp $(pkg-config --cflags --libs icm) -o classes && ./classes "x^2 + 99"
#include <csignal>
#include <cstdlib>
#include <iostream>

#include <icm.hpp>

static const icm::CancelToken interrupt;

int main(int argc, char **argv) try {
    icm::Options options;
    options.cancel_token = interrupt;
    std::signal(SIGINT, [](int) { interrupt.cancel(); });

    const icm::Monoid monoid(icm::Order(argc > 1 ? argv[1] : "x^2 + 20"), options);
    std::cout << monoid << ", Pic(R) = " << monoid.picard_group() << '\n';
    for (const icm::Ideal &ideal : monoid.members(options)) {
        const icm::Integer index = monoid.class_of(ideal, options);
        std::cout << "class " << index << ": basis " << ideal << "; square " << monoid.power(index, 2, options)
                  << "; matrix " << ideal.to_matrix() << '\n';
    }
} catch (const icm::Error &error) {
    std::cerr << error.what() << '\n';
    return EXIT_FAILURE;
}
