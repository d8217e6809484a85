#include "engine/storage/ensemble_file.hpp"
#include "engine/storage/memory_cache.hpp"
#include "tests/engine/storage/file_support.hpp"
#include "tests/ui/desk_support.hpp"
#include "ui/workspace/notes_dialog.hpp"

#include <QClipboard>
#include <QInputDialog>
#include <QMenu>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QTableView>
#include <QUndoStack>

using namespace hiv;

namespace {

const ObservedSeries survey{"My survey", {{"Made up", "prevalence", "adults", 2012, 15, 14, 16}}};

bool hasSeries(const Chart& chart, const QString& name) {
    return std::ranges::count(chart.series, name, &ChartSeries::name) == 1;
}

QStringList copiesIn(const QTemporaryDir& state) {
    return QDir(state.filePath("recovery")).entryList({"*.json"});
}

bool waitForCopies(const QTemporaryDir& state, int count) {
    return QTest::qWaitFor([&] { return copiesIn(state).size() == count; },
                           WindowDriver::patienceMs);
}

QTableView& showInputs(WindowDriver& driver) {
    driver.window.showTab("table");
    return driver.find<QTableView>("inputTable");
}

QModelIndex cellOf(const QTableView& table, int row, const QString& key) {
    for (int column = 1; column < table.model()->columnCount(); ++column) {
        if (table.model()
                ->headerData(column, Qt::Horizontal, Qt::ToolTipRole)
                .toString()
                .contains("Key: " + key + '<'))
            return table.model()->index(row, column);
    }
    throw std::runtime_error("no column for " + key.toStdString());
}

void paste(WindowDriver& driver, const QString& text) {
    QGuiApplication::clipboard()->setText(text);
    driver.trigger("pasteInputs");
}

} // namespace

class WindowWorkspaceTest : public QObject {
    Q_OBJECT

    MemoryCache m_cache;

private slots:
    void initTestCase() { QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs); }

    void importedDataIsDrawnRemovedAndUndone() {
        WindowDriver driver(&m_cache);
        driver.document.addObserved(survey);
        QVERIFY(driver.settle());
        QVERIFY(hasSeries(driver.chart("prevalence"), "Imported: My survey"));
        QVERIFY(!hasSeries(driver.chart("incidence"), "Imported: My survey"));
        driver.trigger("notes");
        driver.find<QPushButton>("removeObserved").click();
        QTRY_VERIFY(!hasSeries(driver.chart("prevalence"), "Imported: My survey"));
        driver.trigger("undo");
        QTRY_VERIFY(hasSeries(driver.chart("prevalence"), "Imported: My survey"));
    }

    void everythingIsSavedAndOutlastsTheFilesItCameFrom() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a&b [*].json");
        WindowDriver driver(&m_cache);
        driver.window.keeper().protect(folder.path());
        const std::string own = folder.filePath("own.json").toStdString();
        Ensemble ensemble = driver.document.ensemble();
        ensemble.sets.resize(1);
        writeEnsembleFile(own, ensemble, driver.document.description());
        driver.document.setEnsemble(own);
        QVERIFY(QFile::remove(folder.filePath("own.json")));
        driver.document.addObserved(survey);
        driver.document.setView({YearRange{2010, 2030}, "women"});
        driver.document.setModel("kzn");
        driver.document.setModel("cdm");
        driver.window.showTab("table");
        auto& field = WindowDriver::child<QLineEdit>(driver.row("linkage_pct"));
        field.setFocus();
        field.selectAll();
        QTest::keyClicks(&field, "33"); // with no Return
        driver.answerFileDialog(path);
        driver.trigger("saveWorkspace");
        QVERIFY(driver.input("linkage_pct") == Value(33.0));
        QVERIFY(!driver.window.isWindowModified());
        driver.trigger("notes");
        auto& notes = WindowDriver::child<QPlainTextEdit>(driver.find<NotesDialog>());
        QTest::keyClicks(&notes, "For the minister");
        QVERIFY(driver.window.isWindowModified());
        driver.trigger("saveWorkspace");
        const std::string saved = workOf(driver);

        driver.trigger("newWorkspace");
        QVERIFY(driver.document.study().observed.empty());
        QVERIFY(notes.toPlainText().isEmpty());
        auto& recent = driver.find<QMenu>("recent");
        emit recent.aboutToShow();
        QVERIFY(recent.actions().last()->text().endsWith("a&&b [*].json"));
        recent.actions().last()->trigger();
        QCOMPARE(workOf(driver), saved);
        QCOMPARE(driver.document.notes(), "For the minister");
        QCOMPARE(driver.window.currentTabKey(), "table");
        QCOMPARE(driver.document.ensemble().sets.size(), 1U);
        QVERIFY(driver.settle());
    }

    void aWorkspaceSavedAsAnsiOpensWithANotice() {
        const QTemporaryDir folder;
        WindowDriver driver(&m_cache);
        driver.document.rename(driver.document.study().selectedId, "Crédit");
        const QString saved =
            QString::fromStdString(formatWorkspace(driver.document.workspace(), driver.catalogue));
        writeText(folder.filePath("ansi.json"), saved.toLatin1().toStdString());
        WindowDriver other(&m_cache);
        other.window.keeper().open(folder.filePath("ansi.json"));
        QCOMPARE(other.document.study().selected().scenario.name, "Crédit");
        QVERIFY(other.notices().contains("read as windows-1252"));
    }

    void aBadWorkspaceIsNamedAndLosesNothing() {
        const QTemporaryDir folder;
        WindowDriver driver(&m_cache);
        driver.window.keeper().protect(folder.path());
        const std::string before = workOf(driver);
        writeText(folder.filePath("newer.json"), R"({"format": "hiv-workspace", "version": 2})");
        QMimeData dropped;
        dropped.setUrls({QUrl::fromLocalFile(folder.filePath("newer.json"))});
        QDragEnterEvent enter({}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QDropEvent drop({}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QApplication::sendEvent(&driver.window, &enter);
        QApplication::sendEvent(&driver.window, &drop);
        QTRY_VERIFY(driver.notices().contains("from a newer program"));
        QCOMPARE(workOf(driver), before);
    }

    void closingDuringARunAsksAboutUnsavedWork() {
        const QTemporaryDir folder;
        WindowDriver driver(nullptr, customQuality(3000, mostMembers));
        driver.window.keeper().protect(folder.path());
        QVERIFY(waitForCopies(folder, 1));
        answer(driver, QMessageBox::Cancel);
        QVERIFY(!driver.window.close());
        QCOMPARE(driver.results.state(), LiveResults::State::Running);
        answer(driver, QMessageBox::Save,
               [&](const QString&) { driver.answerFileDialog(folder.filePath("kept.json")); });
        QVERIFY(driver.window.close());
        QCOMPARE(driver.results.state(), LiveResults::State::Cancelled);
        QCOMPARE(bytesOf(folder.filePath("kept.json")).toStdString(), workOf(driver));
        QVERIFY(copiesIn(folder).isEmpty());
    }

#ifdef Q_OS_UNIX
    void aFullDiskOffersAnotherTry() {
        const QTemporaryDir folder;
        WindowDriver driver(&m_cache);
        driver.answerFileDialog(folder.filePath("work.json"));
        driver.trigger("saveWorkspace");
        const QByteArray first = bytesOf(folder.filePath("work.json"));
        driver.window.keeper().protect(folder.path());
        driver.type("linkage_pct", "33");

        std::optional<test::FullDisk> full(100);
        const bool isWarned =
            QTest::qWaitFor([&] { return driver.notices().contains("Autosave is not working"); },
                            WindowDriver::patienceMs);
        answer(driver, QMessageBox::Cancel);
        const bool isSaved = driver.window.keeper().save();
        const QByteArray afterFailure = bytesOf(folder.filePath("work.json"));
        QString question;
        answer(driver, QMessageBox::Retry, [&](const QString& asked) {
            question = asked;
            full.reset();
        });
        QVERIFY(driver.window.keeper().save());
        QVERIFY(isWarned && !isSaved);
        QCOMPARE(afterFailure, first);
        QVERIFY(question.contains("work.json"));
        QCOMPARE(bytesOf(folder.filePath("work.json")).toStdString(), workOf(driver));
    }
#endif

    void twoWindowsKeepOutOfEachOthersWork() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("shared.json");
        WindowDriver one(&m_cache);
        one.window.keeper().protect(folder.path());
        one.answerFileDialog(path);
        one.trigger("saveWorkspace");
        one.document.setNotes("one");
        std::string unsaved;
        {
            WindowDriver two(&m_cache);
            two.window.keeper().open(path);
            two.window.keeper().protect(folder.path());
            two.document.setNotes("two, saved");
            QVERIFY(two.window.keeper().save());
            two.document.setNotes("two, not saved");
            unsaved = workOf(two);
            QVERIFY(waitForCopies(folder, 2));
            QVERIFY(one.window.keeper().recoverable().empty());
            QVERIFY(two.window.keeper().recoverable().empty());
        }
        answer(one, QMessageBox::Cancel);
        QVERIFY(!one.window.keeper().save());
        QVERIFY(bytesOf(path).contains("two, saved"));

        WindowDriver three(&m_cache);
        three.document.undoStack().setClean();
        three.window.keeper().protect(folder.path());
        three.window.keeper().offerRecovery(true);
        QCOMPARE(workOf(three), unsaved);
        QCOMPARE(three.window.keeper().path(), path);
        QVERIFY(three.window.isWindowModified());
        QVERIFY(one.window.keeper().recoverable().empty());
    }

    void aDamagedAutosaveIsNamedAndKept() {
        const QTemporaryDir folder;
        QDir(folder.path()).mkdir("recovery");
        writeText(folder.filePath("recovery/damaged.json"), "{");
        WindowDriver driver(&m_cache);
        driver.document.undoStack().setClean();
        driver.window.keeper().protect(folder.path());
        driver.window.keeper().offerRecovery(true);
        QVERIFY(driver.notices().contains("damaged.json"));
        QVERIFY(driver.window.close());
        QCOMPARE(copiesIn(folder), QStringList{"damaged.json"});
    }

    void theInputTableIsEditedInPlace() {
        WindowDriver driver(&m_cache);
        QTableView& table = showInputs(driver);
        const QModelIndex cell = cellOf(table, 1, "circumcision_pct");
        QVERIFY(!cell.data(Qt::BackgroundRole).isValid());
        for (const char* typed : {"61,5", "610"}) {
            table.edit(cell);
            WindowDriver::type(*table.indexWidget(cell), typed);
            QVERIFY(driver.input("circumcision_pct") == Value(61.5));
        }
        QVERIFY(driver.notices().contains(R"(circumcision_pct cannot be "610")"));
        QVERIFY(cell.data(Qt::BackgroundRole).isValid());
        table.setCurrentIndex(cell);
        driver.trigger("resetInputs");
        QVERIFY(!cell.data(Qt::BackgroundRole).isValid());
    }

    void theInputTableGoesToASpreadsheetAndBack() {
        WindowDriver driver(&m_cache);
        QTableView& table = showInputs(driver);
        driver.document.rename(driver.document.study().selectedId, "=1+1");
        driver.document.setInput(driver.document.study().selectedId, "linkage_pct",
                                 Curve{{{2015, 50}, {2025, 90.5}}});
        driver.document.rename(driver.document.study().baselineId, "a/b\"; DROP");
        const Study before = driver.document.study();
        driver.trigger("copyInputTable");
        const QString copied = QGuiApplication::clipboard()->text();
        QVERIFY(copied.startsWith("scenario\t") && copied.contains("\n'=1+1\t"));
        paste(driver, copied);
        QVERIFY(driver.document.study() == before);
        QCOMPARE(driver.notices(), "");

        paste(driver, "Scenario\tlinkage_pct\tRollout\r\n=1+1\t70%\t\r\nNew\t80,5\tRapid\r\n");
        QVERIFY(driver.document.study().entries.at(1).scenario.value("linkage_pct") == Value(70.0));
        QCOMPARE(driver.document.study().selected().scenario.name, "New");
        QVERIFY(driver.input("linkage_pct") == Value(80.5) &&
                driver.input("rollout") == Value("rapid"));
        driver.trigger("undo");
        QVERIFY(driver.document.study() == before);

        table.setCurrentIndex(cellOf(table, 0, "linkage_pct"));
        paste(driver, "40\n400\n");
        QVERIFY(driver.notices().contains("Row 2: linkage_pct cannot be"));
        QVERIFY(driver.document.study().entries == before.entries);
        paste(driver, "40\n41\n");
        QCOMPARE(cellOf(table, 1, "linkage_pct").data().toString(), "41");
    }

    void everyInputOfTable1CanBePhasedIn() {
        WindowDriver driver(&m_cache);
        QTableView& table = showInputs(driver);
        const Model& model = driver.document.model();
        for (const char* key :
             {"rollout", "circumcision_pct", "condom_steady_pct", "condom_regular_pct",
              "condom_casual_pct", "condom_sex_work_pct", "test_interval_months",
              "test_acceptance_pct", "linkage_pct", "suppression_pct", "late_failure_monthly_pct",
              "loss_yearly_pct", "cd4_threshold", "rna_threshold"}) {
            const Parameter& input = model.description().parameter(key);
            const double goal = input.minimum + 0.41 * (input.maximum - input.minimum);
            driver.document.setInput(driver.document.study().selectedId, key, goal);
            table.setCurrentIndex(cellOf(table, 1, key));
            driver.whenOpen<QInputDialog>([](QInputDialog& dialog) { dialog.accept(); });
            driver.trigger("phaseInInputs");
            const auto* curve = std::get_if<Curve>(&driver.input(key));
            QVERIFY2(curve, key);
            QVERIFY2(curve->points.back() == Curve::Point({2023, goal}), key);
            QVERIFY2(curve->points.front().value != goal, key);
        }
        QVERIFY(driver.settle());
    }
};

QTEST_MAIN(WindowWorkspaceTest)
#include "test_window_workspace.moc"
