#include "ui/features.hpp"

#include "ui/analyses/analysis_tabs.hpp"
#include "ui/analyses/study_menu.hpp"
#include "ui/calibration/calibration_dialog.hpp"
#include "ui/commands/calculators.hpp"
#include "ui/commands/commands.hpp"
#include "ui/commands/control_help.hpp"
#include "ui/help/help_commands.hpp"
#include "ui/import/import_commands.hpp"
#include "ui/input_table/input_table.hpp"
#include "ui/lessons/lesson_window.hpp"
#include "ui/main_window.hpp"
#include "ui/panels/view_bar.hpp"
#include "ui/preferences/theme.hpp"
#include "ui/questions/question_dialog.hpp"
#include "ui/questions/second_opinion_tab.hpp"
#include "ui/tabs/attribution_tab.hpp"
#include "ui/tabs/costs_tab.hpp"
#include "ui/tabs/overview_tab.hpp"
#include "ui/tabs/sweeps_tab.hpp"
#include "ui/text.hpp"

#include <QMenu>

namespace hiv {

void addFeatures(MainWindow& window) {
    using enum ViewBar::Use;
    Context& context = window.context();
    window.addTab(new OverviewTab(context), UiText::tr("Overview"));
    window.addTab(makeCascadeTab(context), UiText::tr("Cascade"));
    window.addTab(makeWhoTab(context), UiText::tr("Who"));
    window.addTab(ViewBar::setUse(new CostsTab(context), ContrastOnly), UiText::tr("Costs"));
    window.addTab(ViewBar::setUse(makeTableTab(context, makeTotalsTab(context)), AllButContrast),
                  UiText::tr("Table"));
    window.addTab(makeFitTab(context), UiText::tr("Model fit"));
    window.addAnalysis(makeEliminationTab(context), UiText::tr("Elimination"));
    window.addAnalysis(makeSourcesTab(context), UiText::tr("Sources of infection"),
                       [](const ModelDescription& model) { return !model.breakdowns.empty(); });
    window.addAnalysis(ViewBar::setUse(makeRankingTab(context), AllButContrast),
                       UiText::tr("Ranking"));
    window.addAnalysis(new SweepsTab(context), UiText::tr("Sweeps"));
    addSecondOpinionTab(window);
    addAttributionTab(window);
    window.menu(MainWindow::Menu::Scenario).addMenu(makeStudyMenu(context, &window));
    addQuestionCommands(window);
    addCalibrationCommand(window);

    addScenarioFileCommands(window);
    addImportCommands(window);
    addExportCommands(window);
    addCalculatorCommands(window);
    addLessonCommands(window);
    addHelpCommands(window);
    addThemeMenu(window);
    addControlHelpCommand(window);
    addProgramCommands(window);
}

} // namespace hiv
