#pragma once

#include <gtest/gtest.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>

namespace zedmer::testing {

inline std::string read_bytes(const std::filesystem::path& path) {
    std::ifstream file(path, std::ios::binary);
    if (!file) throw std::runtime_error("cannot read " + path.string());
    std::ostringstream bytes;
    bytes << file.rdbuf();
    return bytes.str();
}

/// For tests of the public sample files, which are not part of the repository.
class SampleFiles : public ::testing::Test {
protected:
    void SetUp() override {
        const char* folder = std::getenv("ZEDMER_TEST_DATA");
        if (folder == nullptr || *folder == '\0') GTEST_SKIP() << "ZEDMER_TEST_DATA is not set";
        samples = folder;
    }

    std::filesystem::path samples;
};

}  // namespace zedmer::testing
