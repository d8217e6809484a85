#include "engine/analysis/outcomes/outcome_tables.hpp"
#include "engine/analysis/outcomes/ranking.hpp"
#include "engine/analysis/outcomes/summary_columns.hpp"
#include "tests/engine/calibration/formula_model.hpp"

#include <QTest>

#include <cmath>

using namespace hiv;

namespace {

using Counts = std::map<std::string, std::vector<double>>;
constexpr YearRange allYears{2000, 2003};

/// Four years from 2000, each with a million uninfected person-years and ten people to an agent.
ScenarioResults resultsOf(const std::vector<Counts>& members, std::vector<double> weights) {
    ScenarioResults results{.weights = std::move(weights)};
    for (const Counts& counts : members) {
        MemberResult result{.firstYear = 2000, .yearCount = 4, .peoplePerAgent = 10};
        result.counts[{measure::uninfectedPersonYears, adultsGroup}].assign(4, 1e6);
        for (const auto& [key, values] : counts)
            result.counts[{key, adultsGroup}] = values;
        results.members.push_back(counts.empty() ? nullptr
                                                 : std::make_shared<const MemberResult>(result));
    }
    return results;
}

Counts infections(std::vector<double> values) {
    return {{measure::newInfections, std::move(values)}};
}

ModelDescription smallDescription() {
    ModelDescription description{.name = "Small", .firstYear = 2000, .isAgentBased = true};
    description.groups = {{adultsGroup, "Adults"}};
    description.indicators = standardIndicators();
    description.indicators.push_back({"acute", "Acute", "", "acute"});
    description.breakdowns = {{"stage", "Stage", {"acute"}}};
    return description;
}

} // namespace

class TestOutcomes : public QObject {
    Q_OBJECT

    const ModelDescription m_description = smallDescription();
    const Indicator& m_infections = m_description.indicator("new_infections");

private slots:
    void eliminationTellsADipFromStayingBelow() {
        // Ten infections are exactly the threshold, which is not below it.
        const ScenarioResults results = resultsOf({infections({50, 9, 10, 0}),
                                                   infections({50, 40, 9, 12}),
                                                   infections({50, 40, 30, 20}),
                                                   {}},
                                                  {0.25, 0.15, 0.1, 0.5});
        const Elimination found = elimination(results, allYears);
        QCOMPARE(found.firstBelow.arrivals.size(), 3U);
        QCOMPARE(found.firstBelow.arrivals[0].year, 2001);
        QCOMPARE(found.staysBelow.arrivals[0].year, 2003);
        QCOMPARE(found.firstBelow.arrivals[1].year, 2002);
        QVERIFY(!found.staysBelow.arrivals[1].year);
        QCOMPARE(found.firstBelow.sharePct(), 80.0);
        QCOMPARE(found.firstBelow.sharePctBy(2001), 50.0);
        QCOMPARE(found.staysBelow.sharePct(), 50.0);
        QCOMPARE(found.firstBelow.quantile(0.5), 2001);
        QCOMPARE(found.firstBelow.quantile(0.75), 2002);
        QVERIFY(!found.firstBelow.quantile(0.975));
        QCOMPARE(found.firstBelow.yearOfMean, 2003);
        QCOMPARE(found.rateOfOneInfection, 0.1);
        QCOMPARE(elimination(results, allYears, 4.5).staysBelow.sharePctBy(2001), 100.0);
        QCOMPARE(elimination(results, {2002, 2003}).firstBelow.arrivals[0].year, 2003);
    }

    void aThresholdNearOneInfectionBringsACaution() {
        ModelDescription description = m_description;
        const ScenarioRuns runs{&description,
                                {{"A", "", {{startYearKey, 2000.0}, {endYearKey, 2003.0}}}},
                                {resultsOf({infections({1, 1, 1, 1})}, {1})}};
        QVERIFY(resolutionCaution(runs, 0.5, adultsGroup));
        QVERIFY(!resolutionCaution(runs, 2, adultsGroup));
        description.isAgentBased = false;
        QVERIFY(!resolutionCaution(runs, 0.5, adultsGroup));
    }

    void overallSuppressionCanBeMetBeforeEveryStep() {
        const ScenarioResults results = resultsOf({{{measure::livingWithHiv, {1e3, 1e3, 1e3, 1e3}},
                                                    {measure::diagnosed, {0, 850, 900, 1000}},
                                                    {measure::onArt, {0, 800, 810, 1000}},
                                                    {measure::suppressed, {0, 760, 729, 900}}}},
                                                  {1});
        const TargetsMet first = targetsMet(results, allYears, fastTrackTargets[0]);
        QCOMPARE(first.suppression.yearOfMean, 2001);
        QCOMPARE(first.everyStep.yearOfMean, 2002);
        const TargetsMet second = targetsMet(results, allYears, fastTrackTargets[1]);
        QCOMPARE(second.suppression.yearOfMean, 2003);
        QVERIFY(!second.everyStep.yearOfMean);
        QCOMPARE(fastTrackTargets[1].ofAllPct(3), 85.7375);
    }

    void ranksAreTakenWithinEachMember() {
        const std::vector<double> weights{0.6, 0.2, 0.2};
        const auto scenario = [&](double first, double second, const Counts& third) {
            return resultsOf({infections({first, 0, 0, 0}), infections({second, 0, 0, 0}), third},
                             weights);
        };
        const Counts any = infections({1, 0, 0, 0});
        const Ranking ranking =
            rankScenarios({scenario(1, 900, any), scenario(2, 5, any), scenario(3, 5, {})},
                          m_infections, adultsGroup, 2000, CountUnit::Agents);
        QCOMPARE(ranking.memberCount, 2U);
        QCOMPARE(ranking.ranks[0].rank.mean, 0.75 * 1 + 0.25 * 3);
        QCOMPARE(ranking.ranks[1].rank.mean, 0.75 * 2 + 0.25 * 1.5);
        QCOMPARE(ranking.ranks[0].lowestPct, 75.0);
        QCOMPARE(ranking.ranks[2].lowestPct, 12.5);
    }

    void contrastsAreTakenMemberByMember() {
        const auto baseline =
            resultsOf({infections({100, 0, 0, 0}), infections({10, 10, 0, 0})}, {0.5, 0.5});
        const auto scenario =
            resultsOf({infections({95, 7, 1, 0}), infections({5, 5, 1, 0})}, {0.5, 0.5});
        const auto contrast = [&](Contrast kind, std::optional<YearRange> years = {}) {
            return summariseContrast(baseline, scenario, m_infections, adultsGroup,
                                     CountUnit::People, kind, years);
        };
        QCOMPARE(contrast(Contrast::Difference).at(2000), (Summary{-50, -50, -50, -50, -50, -50}));
        const SummarySeries percent = contrast(Contrast::Percent);
        QCOMPARE(percent.at(2000).mean, -27.5);
        QCOMPARE(percent.at(2001).mean, -50.0);
        QVERIFY(std::isnan(percent.at(2002).mean));
        QCOMPARE(percent.at(2003).mean, 0.0);
        QCOMPARE(contrast(Contrast::Absolute).years,
                 summarise(scenario, m_infections, adultsGroup, CountUnit::People).years);
        const SummarySeries part = contrast(Contrast::Absolute, YearRange{2002, 2050});
        QCOMPARE(part.years.size(), 2U);
        QCOMPARE(part.at(2002).mean, 10.0);
        QVERIFY(contrast(Contrast::Absolute, YearRange{2050, 2050}).years.empty());
        QCOMPARE(cumulativeAvertedPct(baseline, scenario, measure::newInfections, allYears)
                     .at(2001)
                     .mean,
                 (-2.0 + 50) / 2);
    }

    void aMemberWithoutInfectionsHasNoShare() {
        const auto member = [](double acute, double all) {
            return Counts{{"acute", {99, acute, 0, 0}}, {measure::newInfections, {99, all, 0, 0}}};
        };
        const auto results = resultsOf({member(8, 10), member(6, 30), member(0, 0)}, {1, 1, 2});
        const BreakdownPart part = breakDown(m_description, findBreakdown(m_description, ""),
                                             results, {2001, 2003}, CountUnit::People)[0];
        QCOMPARE(part.sharePct.mean, 50.0);
        QCOMPARE(part.pooledSharePct, 35.0);
        QCOMPARE(part.infections.mean, 35.0);
        QCOMPARE(testing::refusalOf([&] { findBreakdown(m_description, "age"); }),
                 "There is no breakdown \"age\". Allowed: stage.");
    }

    void sourcesAreContrastedMemberByMember() {
        const auto member = [](double acute, double all) {
            return Counts{{"acute", {acute, 0, 0, 0}}, {measure::newInfections, {all, 0, 0, 0}}};
        };
        const auto baseline = resultsOf({member(8, 10), member(6, 30), member(4, 10)}, {1, 1, 2});
        const auto scenario = resultsOf({member(2, 5), member(3, 10), member(0, 0)}, {1, 1, 2});
        const auto partIn = [&](Contrast contrast) {
            return breakDown(m_description, findBreakdown(m_description, ""), baseline, scenario,
                             allYears, CountUnit::People, contrast)[0];
        };
        // The shares go from 80 to 40 and from 20 to 30. The third member has none left to compare.
        QCOMPARE(partIn(Contrast::Difference).sharePct.mean, (-40.0 + 10) / 2);
        QCOMPARE(partIn(Contrast::Percent).sharePct.mean, (-50.0 + 50) / 2);
        QCOMPARE(partIn(Contrast::Difference).infections.mean, (-60.0 - 30 - 2 * 40) / 4);
        QCOMPARE(partIn(Contrast::Percent).infections.mean, (-75.0 - 50 - 2 * 100) / 4);
        QCOMPARE(partIn(Contrast::Difference).pooledSharePct, 100.0 * 5 / 15 - 100.0 * 22 / 60);
    }

    void theBaselineIsSearchedForEliminationOverTheScenariosYears() {
        const ScenarioRuns runs{&m_description,
                                {{"Base", "", {{startYearKey, 2000.0}, {endYearKey, 2003.0}}},
                                 {"Late", "", {{startYearKey, 2001.0}, {endYearKey, 2003.0}}}},
                                {resultsOf({infections({0, 50, 50, 0})}, {1}),
                                 resultsOf({infections({0, 50, 0, 0})}, {1})}};
        const ResultTable table = eliminationByYearTable(runs, 1, adultsGroup, false, true);
        std::vector<double> shares;
        shares.reserve(table.rows.size());
        for (const ResultTable::Row& row : table.rows)
            shares.push_back(std::get<double>(cellIn(table, row, "share_pct")));
        QCOMPARE(shares, (std::vector{0.0, 100.0, 0.0}));
    }

    void fitUsesTheEnsemblesOwnTargets() {
        testing::FormulaModel model({}, testing::unchanged);
        model.addTarget(5, 1);
        model.about.comparisons = {{"Late", "new_infections", adultsGroup, 2010, 1, 0, 2}};
        QCOMPARE(declaredObservations(model, {})[0].observed.source, "Survey");

        const Ensemble own{.targets = {{"Own", "new_infections", adultsGroup, 2001, 25, 15, 35},
                                       {"Own", "new_infections", adultsGroup, 2002, 5, 4, 6}}};
        const ResultTable table =
            fitTable(m_description, {"A"},
                     withModelled(declaredObservations(model, own), m_description,
                                  resultsOf({infections({1, 2, 3, 4})}, {1})));
        std::vector<std::string> verdicts;
        verdicts.reserve(table.rows.size());
        for (const ResultTable::Row& row : table.rows)
            verdicts.push_back(std::get<std::string>(cellIn(table, row, "role")) + ' ' +
                               std::get<std::string>(cellIn(table, row, "within_bounds")));
        QCOMPARE(joined(verdicts), "target yes, target no, comparison ");
        QCOMPARE(summaryIn(table, table.rows[0]).median, 20.0);
    }
};

QTEST_APPLESS_MAIN(TestOutcomes)
#include "test_outcomes.moc"
