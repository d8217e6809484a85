#pragma once

#include "ui/export/export_request.hpp"

#include <QCommandLineOption>

class QCommandLineParser;
class QWidget;

namespace hiv {

class MainWindow;

/// The files that the command line asks for. A window that makes them then closes, and neither
/// autosaves nor recovers.
class Batch {
public:
    static QList<QCommandLineOption> options();
    /// For before there is an application: whether the arguments can be served with no display.
    static bool needsNoDisplay(const std::vector<std::string_view>& arguments);

    /// Checks all that can be checked without running. Throws InputError.
    explicit Batch(const QCommandLineParser& parser);

    bool isEmpty() const { return m_files.empty() && m_screenshot.isEmpty(); }
    /// Shows the window, waits for its results and writes the files. A screenshot is of the second
    /// argument. Throws InputError, or std::runtime_error if the model cannot run.
    void run(MainWindow& window, QWidget& pictured);

private:
    void addFile(const QString& path, ExportRequest::Subject subject, const FigureSize& size);
    void showSweep(MainWindow& window) const;
    void showChart(MainWindow& window) const;

    QString m_screenshot;
    QString m_chartKey;
    QString m_sweepId;
    QString m_quality;
    bool m_hasTab;
    bool m_hasView;
    std::vector<std::pair<QString, ExportRequest>> m_files;
};

} // namespace hiv
