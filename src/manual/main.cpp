// Run by the build: zedmer_manual_generator VERSION FOLDER

#include <filesystem>
#include <fstream>
#include <iostream>
#include <stdexcept>

#include "manual/documents.hpp"

namespace {

void write_file(const std::filesystem::path& path, const std::string& text) {
    std::ofstream file(path);
    file << text;
    file.close();
    if (!file) throw std::runtime_error("cannot write " + path.string());
}

}  // namespace

int main(int argc, char** argv) {
    if (argc != 3) {
        std::cerr << "usage: zedmer_manual_generator VERSION FOLDER\n";
        return 2;
    }
    try {
        const std::filesystem::path folder = argv[2];
        std::filesystem::create_directories(folder);
        write_file(folder / "zedmer.1", zedmer::man_page(argv[1]));
        write_file(folder / "zedmer.bash", zedmer::bash_completion());
        write_file(folder / "_zedmer", zedmer::zsh_completion());
    } catch (const std::exception& error) {
        std::cerr << "zedmer_manual_generator: " << error.what() << '\n';
        return 1;
    }
}
