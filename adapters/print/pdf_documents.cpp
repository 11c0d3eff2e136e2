#include "adapters/print/pdf_documents.h"

#include "adapters/print/layouts.h"
#include "app/storage_error.h"

#include <QSaveFile>

namespace allot {
namespace {

print::Pages pagesOf(const Document &document) {
    return std::visit([](const auto &content) { return print::layOut(content); }, document);
}

class SavedPdf final : public StagedPdf {
public:
    SavedPdf(const std::string &path, const QByteArray &pdf)
        : m_file(QString::fromStdString(path)) {
        if (!m_file.open(QIODevice::WriteOnly))
            fail(StorageError::Kind::Unwritable);
        if (m_file.write(pdf) != pdf.size() || !m_file.flush())
            fail(StorageError::Kind::DiskFull);
    }

    void publish() override {
        if (!m_file.commit())
            fail(StorageError::Kind::Unwritable);
    }

private:
    [[noreturn]] void fail(StorageError::Kind kind) const {
        throw StorageError{kind, m_file.errorString().toStdString(),
                           m_file.fileName().toStdString()};
    }

    QSaveFile m_file;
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
