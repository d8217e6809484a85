#include "engine/storage/csv_writer.hpp"
#include "engine/storage/import/xlsx_reader.hpp"
#include "engine/storage/memory_cache.hpp"
#include "tests/ui/desk_support.hpp"
#include "ui/export/finished_results.hpp"
#include "ui/text.hpp"

#include <QClipboard>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QXmlStreamReader>

#include <atomic>

using namespace hiv;
using Subject = ExportRequest::Subject;

namespace {

const QStringList hostileNames{"=1+1", "<b>x</b>", "a/b\"; DROP", "007", "%1 &amp; ]]>"};

/// The text of each element of that name. Throws if the XML is not well formed.
QStringList textsOf(const QByteArray& xml, const QString& element) {
    QStringList texts;
    QXmlStreamReader reader(xml);
    while (!reader.atEnd()) {
        if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == element)
            texts << reader.readElementText();
    }
    if (reader.hasError())
        throw std::runtime_error(reader.errorString().toStdString());
    return texts;
}

/// No built-in preset fails to run, so this makes the runner fail, from when it is told to.
struct FailingCache : ResultCache {
    std::atomic<bool> isFailing = false;

    SharedResult find(const std::string& /*key*/) override {
        if (isFailing)
            throw std::runtime_error("out of order");
        return nullptr;
    }
    void store(const std::string& /*key*/, const SharedResult& /*result*/) override {}
};

} // namespace

class WindowExportTest : public QObject {
    Q_OBJECT

    MemoryCache m_cache;
    QTemporaryDir m_folder;
    std::unique_ptr<WindowDriver> m_driver;

    QString exported(Subject subject, const QString& name) {
        exportAs(*m_driver, subject, m_folder.filePath(name));
        return m_folder.filePath(name);
    }

    /// With nothing that could lead it to a display.
    std::pair<int, QString> runProgram(const QStringList& arguments) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
            environment.remove(name);
        QProcess program;
        startExplorer(program, m_folder.path(), arguments, environment);
        program.waitForFinished(WindowDriver::patienceMs);
        return {program.exitStatus() == QProcess::NormalExit ? program.exitCode() : -1,
                program.readAllStandardError()};
    }

private slots:
    void initTestCase() {
        QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        m_driver = std::make_unique<WindowDriver>(&m_cache);
        Document& document = m_driver->document;
        for (const QString& name : hostileNames)
            document.rename(document.duplicate(document.study().selectedId), name);
        document.setSeed(77);
        document.setNotes("<i>Draft</i> for review");
        document.addObserved({"<u>Survey</u>", {{"", "prevalence", "adults", 2012, 15, 14, 16}}});
        QVERIFY(m_driver->settle());
    }
    void cleanupTestCase() { m_driver.reset(); }

    void anSvgHasNamesAsTextAndItsProvenance() {
        const QByteArray svg = bytesOf(exported(Subject::Dashboard, "all.svg"));
        const QStringList texts = textsOf(svg, "text");
        for (const QString& name : hostileNames)
            QVERIFY2(texts.contains(name), qPrintable(name));
        for (const char* name : WindowDriver::chartNames)
            QVERIFY(texts.contains(m_driver->chart(name).title));
        const QString description = textsOf(svg, "desc").value(0);
        for (const char* line :
             {"\nseed: 77\n", "\nquality: custom\n", "\nversion: ", "\nscenario_3: <b>x</b>\n"})
            QVERIFY2(description.contains(line), line);
    }

    void aPdfAndTheReportCanBeRead() {
        if (QStandardPaths::findExecutable("pdftotext").isEmpty())
            QSKIP("pdftotext is not installed.");
        const QString report = textOfPdf(exported(Subject::Report, "report.pdf"));
        for (const QString& text : {report, textOfPdf(exported(Subject::Chart, "chart.pdf"))}) {
            for (const QString& part :
                 hostileNames + QStringList{"seed 77", "Custom quality", "<u>Survey</u>",
                                            "Explorer " + QString::fromStdString(
                                                              std::string(programVersion()))})
                QVERIFY2(text.contains(part), qPrintable(part));
        }
        const auto pair = m_driver->results.againstBaseline(m_driver->document.study().selectedId);
        if (!pair)
            QFAIL("nothing to compare");
        const Comparison totals =
            compare(pair->baseline, pair->scenario, pair->years, CountUnit::People);
        for (const QString& part : QStringList{"<i>Draft</i> for review", "Inputs that differ",
                                               "Care cascade", "Assumptions", "limits", "Sources",
                                               compactNumber(totals.infectionsAverted.mean)})
            QVERIFY2(report.contains(part), qPrintable(part));
    }

    void theWorkbookHasTheNumbersOfTheCsvAndNamesAsText() {
        const auto csv =
            splitCells(bytesOf(exported(Subject::Results, "all.csv")).toStdString(), ',');
        const Book book = parseXlsx(bytesOf(exported(Subject::Results, "all.xlsx")).toStdString());
        const Sheet& results = book.back();
        QCOMPARE(results.rows.size(), csv.size());
        QCOMPARE(results.at(500, 5).text, csv.at(500).at(5));
        QVERIFY(results.at(500, 5).isTyped);
        const Sheet& totals = book.at(2);
        for (qsizetype index = 0; index < hostileNames.size(); ++index) {
            const Cell& cell = totals.at(static_cast<std::size_t>(index) + 3, 0);
            QCOMPARE(cell.text, hostileNames[index].toStdString());
            QVERIFY(!cell.isTyped);
        }
        QCOMPARE(book.front().at(4, 0).text + book.front().at(4, 1).text, "seed77");
        QVERIFY(bytesOf(m_folder.filePath("all.csv")).contains("\n'=1+1,"));
        QCOMPARE(parseXlsx(bytesOf(exported(Subject::Dashboard, "tab.xlsx")).toStdString()).size(),
                 5U);
    }

    void picturesAndTablesGoToTheClipboard() {
        exportAs(*m_driver, Subject::Dashboard, "png");
        QCOMPARE(QGuiApplication::clipboard()->image(),
                 QImage(exported(Subject::Dashboard, "all.png")));
        QCOMPARE(QGuiApplication::clipboard()->image().size(), QSize(1920, 1080));
        exportAs(*m_driver, Subject::Chart, "csv");
        QVERIFY(QGuiApplication::clipboard()->text().startsWith("scenario\tyear\t"));
        QVERIFY(QGuiApplication::clipboard()->text().contains("\n'=1+1\t"));
    }

    void theCommandLineMakesTheSameFilesWithoutADisplay() {
        m_driver->answerFileDialog(m_folder.filePath("work.json"));
        m_driver->trigger("saveWorkspace");
        QCOMPARE(runProgram({"work.json", "--export", "a.csv", "--export", "a.xlsx", "--export",
                             "a.pdf", "--report", "b.pdf"})
                     .first,
                 0);
        QVERIFY(bytesOf(m_folder.filePath("a.csv")) ==
                bytesOf(exported(Subject::Results, "same.csv")));
        QVERIFY(bytesOf(m_folder.filePath("a.xlsx")).startsWith("PK"));
        QVERIFY(bytesOf(m_folder.filePath("b.pdf")).contains("\nseed: 77\n"));
        QCOMPARE(runProgram(
                     {"work.json", "--chart", "incidence", "--page", "print", "--export", "c.png"})
                     .first,
                 0);
        const QImage image(m_folder.filePath("c.png"));
        QCOMPARE(image.size(), QSize(2362, 1575));
        QCOMPARE(image.text("unit"), "per_100_person_years");
        QVERIFY(!QDir(m_folder.filePath("hiv-scenario-explorer/recovery")).exists());
    }

    void theCommandLineDrawsASweep() {
        QCOMPARE(
            runProgram({"--sweep", "kzn-s10", "--export", "s10.svg", "--export", "s10.csv"}).first,
            0);
        QVERIFY(textsOf(bytesOf(m_folder.filePath("s10.svg")), "text").contains("2020"));
        QVERIFY(bytesOf(m_folder.filePath("s10.csv")).count(",2020,") >= 6);
        QCOMPARE(
            runProgram({"--sweep", "kzn-s10", "--view", "Percent", "--export", "s10.csv"}).first,
            0);
        QVERIFY(bytesOf(m_folder.filePath("s10.csv")).contains(",percent_change,"));

        const QString work = QFINDTESTDATA("../engine/workspace/fixtures/workspace-v1-sweeps.json");
        QCOMPARE(runProgram({work, "--chart", "sweep", "--export", "own.svg"}).first, 0);
        QVERIFY(bytesOf(m_folder.filePath("own.svg")).contains("linkage_pct=40:100:3"));

        writeText(m_folder.filePath("backwards.json"),
                  bytesOf(work).replace("\"to\": 100", "\"to\": 10").toStdString());
        const auto [status, errors] =
            runProgram({"backwards.json", "--tab", "sweeps", "--export", "none.png"});
        QCOMPARE(status, 2);
        QVERIFY2(errors.contains("cannot go from 40 to 10"), qPrintable(errors));
        QVERIFY(!QFile::exists(m_folder.filePath("none.png")));
    }

    void theWaitEndsWhenATabsOwnRunsFail() {
        FailingCache cache;
        WindowDriver driver(&cache);
        driver.document.setModel("thembisa");
        driver.document.setQuality(customQuality(0, 1));
        QVERIFY(driver.settle());
        cache.isFailing = true;
        QVERIFY(driver.window.showTab("attribution"));
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, waitForResults(driver.window));
        QVERIFY(driver.results.isSettled());
        QVERIFY(driver.notices().contains("out of order"));
        QVERIFY(!driver.chart("attribution").hasLines());
    }

    void theCommandLineNamesWhatIsAllowed() {
        for (const auto& [words, message] :
             {std::pair("--export x.gif", "png, svg, pdf, csv, xlsx"),
              std::pair("--report x.png", "one of: pdf"),
              std::pair("--export absent/x.png", "Cannot write"),
              std::pair("--export x.png --page 9x9", "slide, document, print"),
              std::pair("--export x.png --chart pie", "prevalence, incidence"),
              std::pair("--export x.png --sweep s7", "kzn-s7"),
              std::pair("--export x.png --sweep kzn-s7 --tab who", "without --tab"),
              std::pair("--export x.png --view ratio", "absolute, difference, percent"),
              std::pair("--export x.png --tab none", "overview")}) {
            const auto [status, errors] = runProgram(QString(words).split(' '));
            QCOMPARE(status, 2);
            QVERIFY2(errors.contains(message), qPrintable(errors));
        }
    }
};

QTEST_MAIN(WindowExportTest)
#include "test_window_export.moc"
