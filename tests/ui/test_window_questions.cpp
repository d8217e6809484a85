#include "tests/ui/window_driver.hpp"
#include "ui/export/chart_export.hpp"
#include "ui/questions/question_dialog.hpp"
#include "ui/questions/second_opinion_tab.hpp"
#include "ui/sweeps/axis_editor.hpp"

#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QUndoStack>

using namespace hiv;

namespace {

/// The window on the KwaZulu-Natal model's baseline, with one of the dialogs open.
struct Driver : WindowDriver {
    explicit Driver(const QString& command) : WindowDriver(nullptr, customQuality(1000, 1)) {
        document.setModel("kzn");
        document.setQuality(customQuality(0, 2));
        document.select(document.study().baselineId);
        trigger(command);
        dialog = &find<QuestionDialog>(command + "Dialog");
    }

    void pickLever(qsizetype index, const char* key) const {
        auto& box = child<QComboBox>(*dialog->findChildren<AxisEditor*>().at(index));
        choose(box, box.findData(key));
    }
    /// Return in a field starts the search.
    void ask(const char* field, const QString& text) const {
        type(child<QLineEdit>(*dialog, field), text);
    }
    QString answer() const {
        if (!QTest::qWaitFor([this] { return !dialog->isRunning(); }, patienceMs))
            throw std::runtime_error("the search did not end");
        return child<QPlainTextEdit>(*dialog, "answer").toPlainText();
    }
    QString status() const { return child<QLabel>(*dialog, "status").text(); }
    QPushButton& button(const char* name) const { return child<QPushButton>(*dialog, name); }

    QuestionDialog* dialog = nullptr;
};

} // namespace

class TestWindowQuestions : public QObject {
    Q_OBJECT

private slots:
    void goalSeeksAnswerBecomesAScenarioThatCanBeUndone() {
        Driver driver("goalSeek");
        const Study before = driver.document.study();
        driver.pickLever(0, "prep_25_54_pct");
        driver.ask("target", "12,5");
        QVERIFY2(driver.answer().startsWith("The target is reached"), qPrintable(driver.status()));
        driver.button("addAnswer").click();
        QVERIFY(!driver.dialog->isVisible());
        QVERIFY(driver.settle());
        const auto pair = driver.results.againstBaseline(driver.document.study().selectedId);
        const double averted =
            pair ? compare(pair->baseline, pair->scenario, pair->years, CountUnit::People)
                       .infectionsAvertedPct.mean
                 : 0;
        QVERIFY(averted >= 12.5 && averted < 12.6);
        driver.document.undoStack().undo();
        QVERIFY(driver.document.study() == before);
    }

    void anAnswerToAnotherQuestionCannotBeAdded() {
        Driver driver("goalSeek");
        driver.ask("target", "99");
        QVERIFY(driver.answer().startsWith("No value"));
        QVERIFY(driver.button("addAnswer").isEnabled());
        driver.ask("target", "lots");
        QVERIFY(driver.status().contains("Target cannot be \"lots\""));
        QVERIFY(!driver.button("addAnswer").isEnabled());
    }

    void bestBuyKeepsToTheBudgetAtTheUsersPrices() {
        Driver driver("bestBuy");
        driver.document.edit("price", [](Study& study) { study.costs.unitCosts["prep"] = 20; });
        driver.pickLever(0, "art_early_pct");
        driver.pickLever(1, "prep_15_24_pct");
        driver.ask("budget", "500");
        QVERIFY2(driver.answer().startsWith("The best mix"), qPrintable(driver.status()));
        driver.button("addAnswer").click();
        QVERIFY(driver.settle());
        const Study& study = driver.document.study();
        const auto pair = driver.results.againstBaseline(study.selectedId);
        const double cost =
            pair ? costEffectiveness(driver.document.description().economics, study.costs,
                                     pair->baseline, pair->scenario, pair->years)
                       .extraCost.mean
                 : 0;
        QVERIFY(cost > 490e6 && cost <= 500e6);
    }

    void aSearchCanBeCancelledAndTheDialogFollowsTheModel() {
        Driver driver("bestBuy");
        driver.ask("budget", "500");
        QVERIFY(driver.dialog->isRunning());
        driver.button("search").click();
        QCOMPARE(driver.status(), "The search was cancelled.");
        QTest::qWait(50);
        QVERIFY(!driver.button("addAnswer").isEnabled());

        driver.button("search").click();
        driver.document.setModel("thembisa");
        driver.trigger("bestBuy");
        QVERIFY(WindowDriver::child<QComboBox>(driver.find<QuestionDialog>(), "input")
                    .findData("prep_start_pct") >= 0);
    }

    void theSecondOpinionFollowsAnEditAndExportsBothModels() {
        WindowDriver driver(nullptr, customQuality(1000, 1));
        driver.document.setModel("today");
        driver.document.setQuality(customQuality(2000, 1));
        const int id = driver.document.addPreset("today-funding-cut");
        driver.document.setInput(id, endYearKey, 2028.0);
        driver.document.setInput(driver.document.study().baselineId, endYearKey, 2028.0);
        QVERIFY(driver.window.showTab("second-opinion"));
        const auto avertedInOther = [&] {
            if (!QTest::qWaitFor([&] { return driver.find<SecondOpinionTab>().isSettled(); },
                                 WindowDriver::patienceMs))
                throw std::runtime_error("the other model did not finish");
            return driver.chart("opinion_infections_averted").series.at(1).points.back().y;
        };
        const double underTheCut = avertedInOther();
        QVERIFY(underTheCut < 0);
        const Chart& chart = driver.chart("opinion_on_art");
        QCOMPARE(chart.series.size(), 4U);
        const Provenance provenance = provenanceOf(driver.context, chart);
        const QString csv = chartCsv(chart, provenance).c_str();
        QVERIFY(csv.contains(",today,") && csv.contains(",thembisa,"));
        QVERIFY(provenance.caption.contains("Interrupting ART"));

        const auto values = chart.series;
        WindowDriver::choose(driver.find<QComboBox>("contrast"),
                             static_cast<int>(Contrast::Difference));
        const Chart differences = driver.chart("opinion_on_art");
        QCOMPARE(differences.series.size(), 2U);
        QCOMPARE(differences.series[1].points.back().y,
                 values[2].points.back().y - values[3].points.back().y);
        QVERIFY(QString(chartCsv(differences, provenance).c_str())
                    .contains(",on_art_vs_baseline,15-49,percentage_points,"));

        driver.document.setInput(id, "funding_cut_pct", 50.0);
        driver.document.setInput(id, "rollout", "rapid");
        QVERIFY(avertedInOther() < 2 * underTheCut);
        QVERIFY(driver.find<QPlainTextEdit>("carriedOver").toPlainText().contains("“ART rollout”"));
    }
};

QTEST_MAIN(TestWindowQuestions)
#include "test_window_questions.moc"
