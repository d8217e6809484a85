#pragma once

#include "ui/document/document.hpp"

#include <QPointer>
#include <QWidget>

class QComboBox;
class QSpinBox;
class QToolButton;

namespace hiv {

/// The group, the years, the contrast and the statistics that the charts show.
class ViewBar : public QWidget {
    Q_OBJECT

public:
    explicit ViewBar(Document& document);

    /// Which of the controls have an effect on a page of results. The others are not shown there.
    enum class Use { All, AllButContrast, ContrastOnly, None };
    /// Returns the page. Its use may change while it is on screen.
    static QWidget* setUse(QWidget* page, Use use);
    /// Shows the controls for the page on screen. The others' room is kept, so that nothing moves.
    void follow(QWidget& page);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showControls();
    /// The labels are in the order of the option's values.
    template <typename Option>
    QComboBox* addOption(const char* name, const QString& accessibleName, const QStringList& labels,
                         Option ViewOptions::*option);
    void fillGroups();
    void refresh();
    void setYears(std::optional<YearRange> years);

    Document& m_document;
    QPointer<QWidget> m_page;
    QComboBox* m_group;
    QSpinBox* m_from;
    QSpinBox* m_to;
    QToolButton* m_allYears;
    QComboBox* m_contrast;
    QComboBox* m_centre;
    QComboBox* m_band;
};

} // namespace hiv
