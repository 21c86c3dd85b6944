// Usage: version order|token
// Makes that object as its first call to the library, and prints whether the library's version was accepted.
#include <iostream>

#include <icm.hpp>

int main(int count, char **arguments) {
    if (count != 2) return 2;
    try {
        if (std::string_view(arguments[1]) == "order")
            icm::Order("x^2 + 5");
        else
            icm::CancelToken();
        std::cout << "accepted\n";
    } catch (const icm::VersionError &error) {
        std::cout << error.what() << '\n';
    }
}
