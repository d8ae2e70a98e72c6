// Runs pugixml for Pugixml.java. Reads a document of the size in argv[1] from standard input, then
// answers each request with one line:
//   parse N         parses the document N times
//   fingerprint     prints the hash that Fingerprint.java defines
//   query N XPATH   compiles the query, then N times parses the document and takes the text of each result
//   results XPATH   prints those texts in hexadecimal, with a zero byte between them

#include <malloc.h>

#include <cstdint>
#include <cstdlib>
#include <iomanip>
#include <iostream>
#include <pugixml.hpp>
#include <string>
#include <string_view>

namespace {

constexpr std::uint64_t basis = 0xcbf29ce484222325;
constexpr std::uint64_t prime = 0x100000001b3;

// Like Brine, this keeps white space and leaves the caller's bytes as they were.
void parse(pugi::xml_document& tree, const std::string& document) {
    const pugi::xml_parse_result result = tree.load_buffer(
        document.data(), document.size(), pugi::parse_default | pugi::parse_ws_pcdata, pugi::encoding_utf8);
    if (!result) {
        std::cerr << "pugixml: " << result.description() << '\n';
        std::exit(EXIT_FAILURE);
    }
}

std::uint64_t mix(std::uint64_t hash, std::string_view text) {
    for (const unsigned char byte : text) {
        hash = (hash ^ byte) * prime;
    }
    return hash;
}

std::string local_name(std::string_view name) {
    const std::size_t colon = name.find(':');
    return std::string(colon == std::string_view::npos ? name : name.substr(colon + 1));
}

bool declares_namespace(std::string_view name) {
    return name == "xmlns" || name.substr(0, 6) == "xmlns:";
}

std::uint64_t fingerprint(std::uint64_t hash, pugi::xml_node element) {
    hash = mix(hash, "<" + local_name(element.name()) + ">");
    for (const pugi::xml_attribute attribute : element.attributes()) {
        if (!declares_namespace(attribute.name())) {
            hash += mix(basis, local_name(attribute.name()) + "=" + attribute.value());
        }
    }
    for (const pugi::xml_node child : element.children()) {
        hash = child.type() == pugi::node_element ? fingerprint(hash, child) : mix(hash, child.value());
    }
    return mix(hash, "</>");
}

std::string results(const pugi::xpath_query& query, const pugi::xml_document& tree) {
    if (query.return_type() != pugi::xpath_type_node_set) {
        return query.evaluate_string(tree);
    }
    static const pugi::xpath_query text(".");
    pugi::xpath_node_set nodes = query.evaluate_node_set(tree);
    nodes.sort();
    std::string texts;
    for (std::size_t i = 0; i < nodes.size(); i++) {
        texts.append(i == 0 ? 0 : 1, '\0').append(text.evaluate_string(nodes[i]));
    }
    return texts;
}

pugi::xpath_query read_query() {
    std::string line;
    std::getline(std::cin, line);
    return pugi::xpath_query(line.c_str());
}

}  // namespace

int main(int argc, char** argv) {
    if (argc != 2) {
        std::cerr << "usage: pugixml-driver SIZE\n";
        return EXIT_FAILURE;
    }
    // Keep freed memory, as the JVM's pre-touched heap does, so that parsing takes no page faults.
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, 1 << 30);

    std::string document(std::stoul(argv[1]), '\0');
    std::cin.read(document.data(), static_cast<std::streamsize>(document.size()));

    pugi::xml_document tree;
    for (std::string request; std::cin >> request;) {
        if (request == "parse") {
            int repeats = 0;
            std::cin >> repeats;
            for (int i = 0; i < repeats; i++) {
                parse(tree, document);
            }
            std::cout << "done" << std::endl;
        } else if (request == "query") {
            int repeats = 0;
            std::cin >> repeats;
            const pugi::xpath_query query = read_query();
            std::size_t bytes = 0;
            for (int i = 0; i < repeats; i++) {
                parse(tree, document);
                bytes += results(query, tree).size();
            }
            std::cout << bytes << std::endl;
        } else if (request == "results") {
            parse(tree, document);
            for (const unsigned char byte : results(read_query(), tree)) {
                std::cout << std::hex << std::setw(2) << std::setfill('0') << static_cast<int>(byte);
            }
            std::cout << std::dec << std::endl;
        } else {
            parse(tree, document);
            std::cout << fingerprint(basis, tree.document_element()) << std::endl;
        }
    }
}
