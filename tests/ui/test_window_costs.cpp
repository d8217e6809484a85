#include "engine/workspace/workspace_file.hpp"
#include "tests/ui/window_driver.hpp"
#include "ui/costs/price_table.hpp"
#include "ui/export/chart_export.hpp"
#include "ui/panels/view_bar.hpp"
#include "ui/sweeps/axis_editor.hpp"
#include "ui/tabs/sweeps_tab.hpp"

#include <QLabel>
#include <QPushButton>
#include <QTabWidget>
#include <QUndoStack>

#include <algorithm>

using namespace hiv;

namespace {

/// The window on the KwaZulu-Natal model, at one of its tabs.
struct Driver : WindowDriver {
    explicit Driver(const char* tab) : WindowDriver(nullptr, customQuality(3000, 1)) {
        document.setModel("kzn");
        document.setQuality(customQuality(0, 2));
        window.showPage(&find<QWidget>(tab));
        settle();
    }

    const ChartPoint& option(std::size_t index) const {
        return chart("cost_effectiveness").series.at(index).points.at(0);
    }
    void setPrice(int row, const QString& text) const {
        find<PriceTable>().item(row, PriceTable::costColumn)->setText(text);
        QTest::qWait(20);
    }

    void pick(const char* box, const QString& text) const {
        const int index = find<QComboBox>(box).findText(text, Qt::MatchContains);
        if (index < 0)
            throw std::runtime_error("no choice " + text.toStdString());
        choose(find<QComboBox>(box), index);
    }
    void click(const char* button) const { find<QPushButton>(button).click(); }
    const Chart& finishedSweep() const {
        if (!QTest::qWaitFor([this] { return !find<SweepsTab>().isRunning(); }, patienceMs))
            throw std::runtime_error("the sweep did not end");
        return chart("sweep");
    }
    QString sweepStatus() const { return find<QLabel>("sweepStatus").text(); }
    QString exportedCsv(const char* name) {
        return chartCsv(chart(name), provenanceOf(context)).c_str();
    }
};

} // namespace

class TestWindowCosts : public QObject {
    Q_OBJECT

private slots:
    void aPriceRedrawsWithoutARunAndCanBeUndone() {
        Driver driver("costs");
        const ChartPoint before = driver.option(2);
        const std::size_t computed = driver.results.computedCount();
        QVERIFY(before.x > 0 && before.y > 0);

        driver.setPrice(2, "10,5");
        QCOMPARE(driver.document.study().costs.unitCosts.at("prep"), 10.5);
        QVERIFY(driver.option(2).y < before.y);
        QCOMPARE(driver.option(2).x, before.x);
        QVERIFY(driver.exportedCsv("cost_effectiveness").contains("prep=10.5"));
        QVERIFY(driver.exportedCsv("cost_by_year").contains(",2023,prep,"));
        QVERIFY(provenanceOf(driver.context, driver.chart("cost_by_year"))
                    .caption.contains("prep=10.5"));

        Driver::type(driver.find<QLineEdit>("discountPct"), "0");
        QTRY_VERIFY(driver.option(2).x > before.x);
        driver.trigger("undo");
        driver.trigger("undo");
        QTRY_VERIFY(driver.option(2) == before);
        QCOMPARE(driver.find<QLineEdit>("discountPct").text(), "3");
        QCOMPARE(driver.results.computedCount(), computed);
    }

    void aNegativeCostIsRefusedByName() {
        Driver driver("costs");
        driver.setPrice(2, "-5");
        QVERIFY(driver.notices().contains("The unit cost of prep cannot be \"-5\""));
        QVERIFY(driver.document.study().costs == CostSettings());
        QCOMPARE(driver.find<PriceTable>().item(2, PriceTable::costColumn)->text(), "250");
        Driver::type(driver.find<QLineEdit>("currency"), "ZAR");
        QTRY_VERIFY(driver.find<QLabel>("costNote").text().contains("not been converted to ZAR"));
    }

    void aDominatedOptionIsMarkedAndOffTheFrontier() {
        Driver driver("costs");
        const int id = driver.document.duplicate(driver.document.study().baselineId);
        driver.document.setInput(id, "prep_25_54_pct", 90.0);
        driver.document.setInput(id, "prep_adherence_women_pct", 10.0);
        QVERIFY(driver.settle());
        const Chart& chart = driver.chart("cost_effectiveness");
        QCOMPARE(chart.series.at(3).style.marker, Marker::Cross);
        QCOMPARE(driver.find<QTableWidget>("costResults").item(3, 6)->text(), "dominated");
        QCOMPARE(chart.series.back().points.back().x, driver.option(2).x);
        QCOMPARE(std::ranges::count(chart.series.back().points, driver.option(3).x, &ChartPoint::x),
                 0);
    }

    void everyModelHasBothTabs() {
        Driver driver("costs");
        for (const Model* model : driver.catalogue.models()) {
            driver.document.setModel(model->description().id);
            driver.document.setQuality(customQuality(3000, 1));
            driver.window.showPage(&driver.find<QWidget>("costs"));
            QVERIFY(driver.settle());
            QTRY_VERIFY(driver.chart("cost_effectiveness").series.size() >= 3);
            driver.window.showPage(&driver.find<SweepsTab>());
            QVERIFY(driver.chart("sweep").series.empty());
            driver.click("runSweep");
            QCOMPARE(driver.finishedSweep().series.at(0).points.size(), 5U);
        }
        QCOMPARE(driver.notices(), "");
    }

    void oneInputIsALineAndTwoAHeatMap() {
        Driver driver("sweeps");
        driver.click("runSweep");
        QCOMPARE(driver.finishedSweep().series.at(0).kind, ChartSeries::Kind::Line);
        driver.click("addSweepInput");
        QVERIFY(driver.chart("sweep").series.at(0).isStale);
        QVERIFY(driver.sweepStatus().contains("Run it again"));

        driver.click("runSweep");
        const ChartSeries& cells = driver.finishedSweep().series.at(0);
        QVERIFY(!cells.isStale);
        QCOMPARE(cells.points.size(), 25U);
        QVERIFY(cells.points.back().shade > cells.points.front().shade);
        const auto& view = driver.find<ChartView>("sweep");
        QVERIFY(view.noteAt(view.plotArea().center()).contains("Start ART at CD4 200 (%): 50"));
        QCOMPARE(driver.exportedCsv("sweep").count('\n'), 27);
    }

    void readyMadeSweepsDrawTheirFigures() {
        Driver driver("sweeps");
        const Study before = driver.document.study();
        driver.pick("sweepSource", "S7");
        QCOMPARE(driver.finishedSweep().series.size(), 15U + 2);
        driver.pick("sweepSource", "S8");
        QCOMPARE(driver.finishedSweep().series.at(0).points.size(), 8U);
        driver.pick("sweepSource", "S10");
        QCOMPARE(driver.finishedSweep().series.size(), 6U);
        const auto values = driver.chart("sweep").series;
        auto& contrast = driver.find<QComboBox>("contrast");
        QVERIFY(contrast.isVisible());
        Driver::choose(contrast, static_cast<int>(Contrast::Difference));
        QCOMPARE(driver.chart("sweep").series[1].points.back().y,
                 values[1].points.back().y - values[0].points.back().y);
        QVERIFY(driver.exportedCsv("sweep").contains(",new_infections_vs_baseline,"));
        driver.pick("sweepSource", "matters most");
        QVERIFY(!contrast.isVisible());
        QCOMPARE(driver.finishedSweep().y.categories.size(), 6U);
        QVERIFY(driver.exportedCsv("sweep").contains("swing"));
        QVERIFY(driver.document.study().entries == before.entries);
    }

    void aSweepCanBeCancelledAndMadeSmaller() {
        Driver driver("sweeps");
        driver.pick("sweepSource", "S9");
        QVERIFY(driver.find<SweepsTab>().isRunning());
        driver.click("runSweep");
        QVERIFY(driver.finishedSweep().series.empty());
        QVERIFY(driver.sweepStatus().contains("cancelled"));

        Driver::type(driver.find<QWidget>("sweepDraws"), "20");
        driver.click("runSweep");
        QCOMPARE(driver.finishedSweep().series.at(0).points.size(), 20U);
        driver.pick("sweepAcross", "PrEP");
        QVERIFY(driver.chart("sweep").x.title.startsWith("PrEP"));
    }

    void anImpossibleRangeIsRefusedByName() {
        Driver driver("sweeps");
        Driver::type(Driver::child<QLineEdit>(driver.find<AxisEditor>(), "to"), "120");
        driver.click("runSweep");
        QVERIFY(driver.sweepStatus().startsWith("art_cd4_100_pct cannot be \"120\""));
        Driver::type(Driver::child<QLineEdit>(driver.find<AxisEditor>(), "to"), "0");
        driver.click("runSweep");
        QVERIFY(driver.finishedSweep().series.empty());
        QVERIFY(driver.sweepStatus().contains("cannot go from 0 to 0"));
    }

    void aSweepIsUndoneAndSavedWithTheStudy() {
        Driver driver("sweeps");
        const auto lastValue = [&]() -> QLineEdit& {
            return Driver::child<QLineEdit>(driver.find<AxisEditor>(), "to");
        };
        driver.document.undoStack().clear();
        Driver::type(lastValue(), "75");
        driver.click("addSweepInput");
        driver.pick("sweepOutcome", "Deaths");
        QCOMPARE(driver.document.undoStack().count(), 3);
        const std::string saved = formatWorkspace(driver.document.workspace(), driver.catalogue);
        driver.click("runSweep");
        const auto before = driver.finishedSweep().series;

        driver.document.undoStack().setIndex(0);
        QVERIFY(!driver.document.study().sweep);
        QCOMPARE(lastValue().text(), "100");
        driver.document.setModel("cdm");
        driver.document.open(parseWorkspace(saved, driver.catalogue));
        QCOMPARE(lastValue().text(), "75");
        QVERIFY(driver.chart("sweep").series.empty());
        driver.click("runSweep");
        QVERIFY(driver.finishedSweep().series == before);
        QVERIFY(driver.document.undoStack().isClean());
    }

    void theViewBarIsShownOnlyWhereItHasAnEffect() {
        Driver driver("costs");
        const QPoint place = driver.window.tabs().pos();
        for (const auto& [tab, isShown] : {std::pair("overview", true), std::pair("sweeps", false),
                                           std::pair("ranking", true), std::pair("costs", false)}) {
            QVERIFY(driver.window.showTab(tab));
            QCoreApplication::processEvents();
            QCOMPARE(Driver::child<QWidget>(driver.find<ViewBar>(), "group").isVisible(), isShown);
            QCOMPARE(driver.window.tabs().pos(), place);
        }
    }

    void theCalculatorAnswersAsOneTypes() {
        Driver driver("costs");
        driver.trigger("prep-effectiveness");
        const auto& result = Driver::child<QLabel>(driver.find<QDialog>("calculator"), "result");
        QCOMPARE(result.text(), "Effectiveness: 70.3 %");
        driver.find<QLineEdit>("follow_up_years").setText("5");
        QCOMPARE(result.text(), "Effectiveness: 68.8 %");
        driver.find<QLineEdit>("adherence_pct").setText("101");
        QVERIFY(result.text().startsWith("adherence_pct cannot be"));
    }
};

QTEST_MAIN(TestWindowCosts)
#include "test_window_costs.moc"
