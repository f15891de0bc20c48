#pragma once

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <string>

namespace zedmer::testing {

/// A new folder that is removed with all it holds.
class ScratchFolder {
public:
    ScratchFolder() {
        std::string name = std::filesystem::temp_directory_path() / "zedmer-test-XXXXXX";
        if (::mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make " + name);
        path = name;
    }
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder() {
        std::error_code ignored;
        std::filesystem::remove_all(path, ignored);
    }

    std::string write(const std::string& name, const std::string& bytes) const {
        std::filesystem::create_directories((path / name).parent_path());
        std::ofstream(path / name, std::ios::binary) << bytes;
        return path / name;
    }

    std::ptrdiff_t file_count() const { return std::distance(std::filesystem::directory_iterator(path), {}); }

    std::filesystem::path path;
};

}  // namespace zedmer::testing
