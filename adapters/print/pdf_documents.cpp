#include "adapters/print/pdf_documents.h"

#include "adapters/print/layouts.h"
#include "adapters/system/output_file.h"

namespace allot {
namespace {

print::Pages pagesOf(const Document &document) {
    return std::visit([](const auto &content) { return print::layOut(content); }, document);
}

class SavedPdf final : public StagedPdf {
public:
    SavedPdf(const std::string &path, const QByteArray &pdf) : m_file(path) {
        m_file.write({pdf.constData(), static_cast<std::size_t>(pdf.size())});
        m_file.flush();
    }

    void publish() override { m_file.commit(); }

private:
    OutputFile m_file;
};

class PaintedDocuments final : public Documents {
public:
    [[nodiscard]] std::unique_ptr<StagedPdf> stagePdf(const Document &document,
                                                      const std::string &path) const override {
        return std::make_unique<SavedPdf>(path, print::toPdf(pagesOf(document)));
    }

    void renderPages(const Document &document, const PageVisitor &visit) const override {
        print::toImages(pagesOf(document), visit);
    }
};

} // namespace

std::shared_ptr<Documents> makeDocuments() {
    return std::make_shared<PaintedDocuments>();
}

} // namespace allot
