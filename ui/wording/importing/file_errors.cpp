#include "ui/wording/importing.h"
#include "ui/wording/importing/quoting.h"
#include "ui/wording/wording.h"
#include "ui/wording/words.h"

namespace allot::wording {

QString describe(const FileError &error, const QString &fileName) {
    using enum FileError::Cause;
    const QString row = rowText(error.row());
    const auto megabytes = [](auto bytes) {
        return number(static_cast<std::int64_t>(bytes) / table_limits::megabyte);
    };
    switch (error.cause()) {
    case Missing:
        return Words::tr("There is no file %1.").arg(fileName);
    case Unreadable:
        return Words::tr("Could not read %1. Check that you may open it.").arg(fileName);
    case Folder:
        return Words::tr("%1 is a folder. Choose a CSV or xlsx file.").arg(fileName);
    case Empty:
        return Words::tr("%1 is empty.").arg(fileName);
    case Locked:
        return Words::tr("%1 has a password. Save it without one.").arg(fileName);
    case OtherSpreadsheet:
        return Words::tr("%1 is a Numbers or xlsb file. Save it as xlsx or CSV.").arg(fileName);
    case Edi:
        return Words::tr("%1 is an EDI message (X12, EDIFACT or TRADACOMS), which Allot does not "
                         "read. Ask for it as a CSV or xlsx file.")
            .arg(fileName);
    case Ubl:
        return Words::tr("%1 is a UBL (Peppol) document, which Allot does not read. Ask for it as "
                         "a CSV or xlsx file.")
            .arg(fileName);
    case Archive:
        return Words::tr("%1 is a compressed archive. Unpack it first.").arg(fileName);
    case Pdf:
        return Words::tr("%1 is a PDF. Ask for it as a CSV or xlsx file.").arg(fileName);
    case Picture:
        return Words::tr("%1 is a picture. Ask for it as a CSV or xlsx file.").arg(fileName);
    case Markup:
        return Words::tr("%1 is a web page or an XML file. Open it in a spreadsheet program "
                         "and save it as xlsx or CSV.")
            .arg(fileName);
    case Binary:
        return Words::tr("%1 is not a CSV or xlsx file.").arg(fileName);
    case DamagedWorkbook:
        return Words::tr("%1 is a damaged or incomplete workbook. Download or save it again.")
            .arg(fileName);
    case UnknownEncoding:
        return Words::tr("There is no encoding %1. Try UTF-8, windows-1252 or Shift_JIS.")
            .arg(inQuotes(error.what()));
    case UnclosedQuote:
        return Words::tr("Row %2 of %1 opens a quote (\") that is never closed.")
            .arg(fileName, row);
    case FileTooLarge:
        return Words::tr("%1 is larger than the limit of 1 GB. Split it.").arg(fileName);
    case TooManyRows:
        return Words::tr("%1 has more than the limit of %2 rows. Split it.")
            .arg(fileName, number(table_limits::rows));
    case TooManyColumns:
        return Words::tr("Row %2 of %1 has more than the limit of %3 columns.")
            .arg(fileName, row, number(table_limits::columns));
    case CellTooLong:
        if (error.row() == RowNumber{})
            return Words::tr("%1 has a cell longer than the limit of 64 KB.").arg(fileName);
        return Words::tr("Row %2 of %1 has a cell longer than the limit of 64 KB.")
            .arg(fileName, row);
    case RowTooLong:
        return Words::tr("Row %2 of %1 is longer than the limit of %3 MB.")
            .arg(fileName, row, megabytes(table_limits::rowBytes));
    case UnpacksTooLarge:
        return Words::tr("%1 unpacks to more than the limit of 1 GB a sheet and %2 MB of "
                         "text. Split it, or save it as CSV.")
            .arg(fileName, megabytes(table_limits::sharedTextBytes));
    case FileError::Cause::Stopped:
        break;
    }
    return Words::tr("Stopped reading %1.").arg(fileName);
}

} // namespace allot::wording
