#include "summary/summary_json.hpp"

#include <limits>
#include <nlohmann/json.hpp>

#include "summary/check_summary.hpp"
#include "summary/json_writer.hpp"
#include "summary/readable_name.hpp"
#include "zedmer/error.hpp"

namespace zedmer {
namespace {

using nlohmann::json;

// Thousands of such numbers can be added without overflow, and each is exact as a double.
constexpr std::uint64_t largest_summary_number = std::uint64_t{1} << 50;

/// Fills the model from parsed JSON, and says where that has the wrong shape.
class FieldReader {
public:
    template <class Value>
    void member(const json& object, const char* name, Value& value) {
        const std::size_t outer = path_.size();
        path_.append(outer == 0 ? "" : ".").append(name);
        if (const auto found = object.find(name); found != object.end()) {
            read(*found, value);
        } else {
            require(
                requires { value.has_value(); }, "is missing");
        }
        path_.resize(outer);
    }

    template <class Value>
    void read(const json& node, Value& value) {
        if constexpr (std::is_same_v<Value, bool>) {
            require(node.is_boolean(), "is not true or false");
            value = node.get<bool>();
        } else if constexpr (std::is_integral_v<Value>) {
            constexpr auto most =
                std::min<std::uint64_t>(std::numeric_limits<Value>::max(), largest_summary_number);
            require(node.is_number_unsigned() && node.get<std::uint64_t>() <= most,
                    "is not a possible count");
            value = node.get<Value>();
        } else if constexpr (std::is_same_v<Value, double>) {
            require(node.is_number() && node.get<double>() >= 0, "is not a number of 0 or more");
            value = node.get<double>();
        } else if constexpr (std::is_same_v<Value, std::string>) {
            require(node.is_string(), "is not text");
            const auto& text = node.get_ref<const std::string&>();
            // Patterns may be longer than names, and the pattern parser checks them.
            const bool is_pattern = path_.ends_with(".pattern") || path_.starts_with("settings.pam");
            value = is_pattern ? text : readable_name(text);
        } else if constexpr (requires { value.has_value(); }) {
            read(node, value.emplace());
        } else if constexpr (requires { value.size(); }) {
            read_list(node, value);
        } else {
            require(node.is_object(), "is not an object");
            Value::fields(value, [&](const char* name, auto& field) { member(node, name, field); });
        }
    }

private:
    template <class List>
    void read_list(const json& node, List& list) {
        require(node.is_array(), "is not a list");
        if constexpr (requires { list.clear(); }) {
            for (const json& item : node) read(item, list.emplace_back());
        } else {
            require(node.size() == list.size(), "has the wrong number of items");
            for (std::size_t i = 0; i < list.size(); ++i) read(node[i], list[i]);
        }
    }

    void require(bool holds, const char* complaint) const {
        if (!holds) throw SummaryFault(path_ + ' ' + complaint);
    }

    std::string path_;
};

// The parser would spend many bytes of memory on each bracket.
void refuse_deep_nesting(std::string_view text) {
    constexpr std::ptrdiff_t deepest = 32;
    std::ptrdiff_t depth = 0;
    bool in_text = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (c == '\\') ++i;
        if (c == '"') in_text = !in_text;
        if (in_text) continue;
        if (c == ']' || c == '}') --depth;
        if ((c == '[' || c == '{') && ++depth > deepest) throw SummaryFault("it is nested too deeply");
    }
}

json parse_summary_document(std::string_view text) {
    refuse_deep_nesting(text);
    try {
        return json::parse(text);
    } catch (const json::parse_error& error) {
        throw SummaryFault(error.byte > text.size() ? "it is cut short"
                                                    : "it is not JSON at byte " + std::to_string(error.byte));
    } catch (const json::exception&) {
        throw SummaryFault("a number is out of range");
    }
}

}  // namespace

std::string summary_to_json(const Summary& summary) {
    JsonWriter writer;
    writer.object([&] {
        writer.member("format", Summary::format_name);
        writer.member("format_version", Summary::format_version);
        writer.members_of(summary);
    });
    return writer.text();
}

Summary summary_from_json(std::string_view text, const std::string& source) {
    const auto foreign = [&] {
        return IoError(source +
                       ": this is not a zedmer summary; make one with 'zedmer scan --summary FILE.json'");
    };
    if (text.starts_with("\xef\xbb\xbf")) text.remove_prefix(3);  // An editor's byte-order mark.
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    if (first == std::string_view::npos || text[first] != '{') throw foreign();
    try {
        const json document = parse_summary_document(text);
        const auto format = document.find("format");
        if (format == document.end() || *format != std::string(Summary::format_name)) throw foreign();
        FieldReader reader;
        std::uint64_t version = 0;
        reader.member(document, "format_version", version);
        if (version == 0) throw SummaryFault("format_version is 0");
        if (version > Summary::format_version) {
            throw IoError(source + ": this summary has format version " + std::to_string(version) +
                          ", and this zedmer reads up to version " + std::to_string(Summary::format_version) +
                          "; use a newer zedmer");
        }
        Summary summary;
        reader.read(document, summary);
        check_summary(summary);
        return summary;
    } catch (const SummaryFault& fault) {
        throw IoError(source + ": the summary is damaged: " + fault.what() +
                      "; run the scan again to remake it");
    }
}

}  // namespace zedmer
