#pragma once

#include <array>
#include <charconv>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>

namespace zedmer {

/// Writes JSON with the members in the order given. The outer levels get a line for each item, which keeps a
/// file small and still easy to grep. Text must be valid UTF-8 without control characters.
class JsonWriter {
public:
    /// `write_members` calls member() for each.
    void object(auto&& write_members) { nest('{', '}', write_members); }

    template <class Value>
    void member(std::string_view name, const Value& content) {
        begin_item();
        value(name);
        text_ += ": ";
        value(content);
    }

    template <class Value>
    void member(std::string_view name, const std::optional<Value>& content) {
        if (content) member(name, *content);
    }

    /// A truth value, number, text or list, a type with fields(), or a function that writes members.
    template <class Value>
    void value(const Value& content) {
        if constexpr (std::is_same_v<Value, bool>) {
            text_ += content ? "true" : "false";
        } else if constexpr (std::is_arithmetic_v<Value>) {
            std::array<char, 32> digits{};
            text_.append(digits.data(), std::to_chars(digits.begin(), digits.end(), content).ptr);
        } else if constexpr (std::is_convertible_v<Value, std::string_view>) {
            quote(content);
        } else if constexpr (std::is_invocable_v<Value>) {
            object(content);
        } else if constexpr (requires { content.size(); }) {
            nest('[', ']', [&] {
                for (const auto& item : content) {
                    begin_item();
                    value(item);
                }
            });
        } else {
            object([&] { members_of(content); });
        }
    }

    template <class Value>
    void members_of(const Value& content) {
        Value::fields(content,
                      [this](std::string_view name, const auto& field) { this->member(name, field); });
    }

    std::string text() const { return text_ + '\n'; }

private:
    void nest(char opening, char closing, auto&& write_items) {
        text_ += opening;
        ++depth_;
        is_first_ = true;
        write_items();
        if (depth_-- <= levels_with_lines && !is_first_) new_line();
        text_ += closing;
        is_first_ = false;
    }

    void begin_item() {
        if (!is_first_) text_ += ',';
        if (depth_ <= levels_with_lines) new_line();
        is_first_ = false;
    }

    void new_line() { text_.append(1, '\n').append(2 * depth_, ' '); }

    void quote(std::string_view content) {
        text_ += '"';
        for (const char c : content) {
            if (c == '"' || c == '\\') text_ += '\\';
            text_ += c;
        }
        text_ += '"';
    }

    static constexpr std::size_t levels_with_lines = 2;

    std::string text_;
    std::size_t depth_ = 0;
    bool is_first_ = true;
};

}  // namespace zedmer
