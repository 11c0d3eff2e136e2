#include "ui/desktop/framework/look/flat_style.h"

#include "ui/desktop/framework/look/theme.h"

#include <QPainter>
#include <QStyleOption>
#include <QWidget>

#include <algorithm>

namespace allot::desktop {

namespace {

constexpr qreal cornerRadius = 6;
constexpr int controlPadding = 12;

bool has(const QStyleOption *option, QStyle::StateFlag flag) {
    return option->state.testFlag(flag);
}

bool isPrimary(const QStyleOption *option, const QWidget *widget) {
    const auto *button = qstyleoption_cast<const QStyleOptionButton *>(option);
    return has(option, QStyle::State_Enabled) &&
           ((button && button->features.testFlag(QStyleOptionButton::DefaultButton)) ||
            (widget && widget->property("primary").toBool()));
}

void drawButton(const QStyleOption *option, QPainter *painter, const QWidget *widget, bool isFlat) {
    const bool isHot = has(option, QStyle::State_Enabled) && has(option, QStyle::State_MouseOver);
    const bool isDown = has(option, QStyle::State_Sunken);
    QColor fill = isFlat ? Qt::transparent : option->palette.button().color();
    QColor outline = isFlat ? Qt::transparent : borderColour();
    if (isPrimary(option, widget)) {
        outline = fill = option->palette.highlight().color().darker(isDown || isHot ? 115 : 100);
    } else if (has(option, QStyle::State_On)) {
        fill = washOf(Tone::Info);
        outline = colourOf(Tone::Info);
    } else if (isHot || isDown) {
        fill = washOf(Tone::Plain).darker(isDown ? 108 : 100);
    }
    drawPanel(painter, option->rect, fill, outline);
}

void drawField(const QStyleOption *option, QPainter *painter, const QWidget *widget,
               const QColor &fill) {
    const bool hasFocus = has(option, QStyle::State_HasFocus);
    QColor outline = hasFocus ? option->palette.highlight().color() : borderColour();
    if (widget && widget->property("invalid").toBool())
        outline = colourOf(Tone::Bad);
    drawPanel(painter, option->rect, fill, outline, hasFocus ? 2 : 1);
}

void drawMark(const QString &name, const QStyleOption *option, QPainter *painter,
              const QRect &area) {
    QRect rect(0, 0, 14, 14);
    rect.moveCenter(area.center());
    icon(name, Tone::Muted)
        .paint(painter, rect, Qt::AlignCenter,
               has(option, QStyle::State_Enabled) ? QIcon::Normal : QIcon::Disabled);
}

} // namespace

void drawPanel(QPainter *painter, const QRectF &rect, const QColor &fill, const QColor &outline,
               qreal outlineWidth) {
    const qreal inset = outlineWidth / 2;
    const qreal radius = std::min({cornerRadius, rect.height() / 2, rect.width() / 2});
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(QPen(outline, outlineWidth));
    painter->setBrush(fill);
    painter->drawRoundedRect(rect.adjusted(inset, inset, -inset, -inset), radius, radius);
    painter->restore();
}

FlatStyle::FlatStyle() : QProxyStyle(QStringLiteral("Fusion")) {}

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption *option,
                              QPainter *painter, const QWidget *widget) const {
    switch (element) {
    case PE_PanelButtonCommand:
        return drawButton(option, painter, widget, false);
    case PE_PanelButtonTool:
        return drawButton(option, painter, widget, has(option, State_AutoRaise));
    case PE_PanelLineEdit:
        if (const auto *frame = qstyleoption_cast<const QStyleOptionFrame *>(option);
            frame && frame->lineWidth > 0)
            return drawField(option, painter, widget, option->palette.base().color());
        break;
    case PE_Frame:
        painter->save();
        painter->setPen(borderColour());
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        return painter->restore();
    case PE_FrameFocusRect:
        if (has(option, State_KeyboardFocusChange)) {
            const bool onAccent =
                isPrimary(option, widget) || (widget && widget->property("default").toBool());
            drawPanel(painter, option->rect, Qt::transparent,
                      onAccent ? QColor(Qt::white) : colourOf(Tone::Info), 1.5);
        }
        return;
    case PE_IndicatorCheckBox:
        if (has(option, State_On)) {
            const QColor fill = has(option, State_Enabled) ? option->palette.highlight().color()
                                                           : colourOf(Tone::Muted);
            painter->fillRect(option->rect, fill);
            return icon("check").paint(painter, option->rect.adjusted(1, 1, -1, -1),
                                       Qt::AlignCenter, QIcon::Selected);
        }
        painter->fillRect(option->rect, colourOf(Tone::Muted));
        painter->fillRect(option->rect.adjusted(1, 1, -1, -1), option->palette.base());
        if (has(option, State_NoChange))
            painter->fillRect(option->rect.adjusted(4, 4, -4, -4), colourOf(Tone::Muted));
        return;
    case PE_IndicatorHeaderArrow:
        if (const auto *header = qstyleoption_cast<const QStyleOptionHeader *>(option)) {
            const bool rises = header->sortIndicator == QStyleOptionHeader::SortDown;
            const QRect area(option->rect.left(), 0, option->rect.width(),
                             widget ? widget->height() : option->rect.height());
            drawMark(rises ? "chevron-up" : "chevron-down", option, painter, area);
        }
        return;
    case PE_PanelScrollAreaCorner:
        return painter->fillRect(option->rect, option->palette.base());
    case PE_FrameStatusBarItem:
    case PE_FrameTabBarBase:
    case PE_FrameTabWidget:
        return;
    default:
        break;
    }
    QProxyStyle::drawPrimitive(element, option, painter, widget);
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption *option, QPainter *painter,
                            const QWidget *widget) const {
    const QRect rect = option->rect;
    switch (element) {
    case CE_PushButtonLabel:
        if (const auto *button = qstyleoption_cast<const QStyleOptionButton *>(option)) {
            QStyleOptionButton label = *button;
            if (!label.icon.isNull() && !label.text.isEmpty())
                label.text.prepend(u' ');
            if (isPrimary(option, widget)) {
                label.palette.setBrush(QPalette::ButtonText, option->palette.highlightedText());
                label.icon = label.icon.pixmap(
                    label.iconSize, painter->device()->devicePixelRatio(), QIcon::Selected);
            }
            return QProxyStyle::drawControl(element, &label, painter, widget);
        }
        break;
    case CE_ToolButtonLabel:
        if (const auto *button = qstyleoption_cast<const QStyleOptionToolButton *>(option);
            button && button->toolButtonStyle == Qt::ToolButtonTextBesideIcon) {
            QStyleOptionToolButton label = *button;
            label.rect.translate(5, 0);
            label.text.prepend(u' ');
            return QProxyStyle::drawControl(element, &label, painter, widget);
        }
        break;
    case CE_HeaderSection:
    case CE_HeaderEmptyArea:
        painter->fillRect(rect, option->palette.alternateBase());
        painter->fillRect(rect.left(), rect.bottom(), rect.width(), 1, borderColour());
        if (element == CE_HeaderSection)
            painter->fillRect(rect.right(), rect.top() + 9, 1, rect.height() - 18, borderColour());
        return;
    case CE_HeaderLabel:
        if (const auto *header = qstyleoption_cast<const QStyleOptionHeader *>(option)) {
            painter->save();
            painter->setPen(colourOf(Tone::Muted));
            painter->drawText(
                rect, static_cast<int>(header->textAlignment | Qt::AlignVCenter),
                option->fontMetrics.elidedText(header->text, Qt::ElideRight, rect.width()));
            painter->restore();
        }
        return;
    case CE_TabBarTabShape:
        if (has(option, State_Selected))
            drawPanel(painter, rect, washOf(Tone::Info));
        else if (has(option, State_MouseOver))
            drawPanel(painter, rect, washOf(Tone::Plain));
        return;
    case CE_Splitter:
        return;
    case CE_ProgressBarGroove:
        return drawPanel(painter, rect, washOf(Tone::Plain));
    default:
        break;
    }
    QProxyStyle::drawControl(element, option, painter, widget);
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex *option,
                                   QPainter *painter, const QWidget *widget) const {
    const auto part = [&](SubControl which) {
        return subControlRect(control, option, which, widget);
    };
    switch (control) {
    case CC_ComboBox:
        drawField(option, painter, widget, option->palette.base().color());
        return drawMark("chevron-down", option, painter, part(SC_ComboBoxArrow));
    case CC_SpinBox:
        drawField(option, painter, widget, option->palette.base().color());
        if (option->subControls.testFlag(SC_SpinBoxUp)) {
            drawMark("chevron-up", option, painter, part(SC_SpinBoxUp));
            drawMark("chevron-down", option, painter, part(SC_SpinBoxDown));
        }
        return;
    case CC_ScrollBar:
        painter->fillRect(option->rect, option->palette.base());
        return drawPanel(painter, part(SC_ScrollBarSlider).adjusted(3, 3, -3, -3),
                         has(option, State_MouseOver)
                             ? colourOf(Tone::Muted)
                             : option->palette.color(QPalette::Disabled, QPalette::Text));
    default:
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption *option,
                                  const QSize &contents, const QWidget *widget) const {
    QSize size = QProxyStyle::sizeFromContents(type, option, contents, widget);
    switch (type) {
    case CT_PushButton:
        size.setWidth(std::max(contents.width() + 2 * controlPadding, 48));
        [[fallthrough]];
    case CT_LineEdit:
    case CT_ComboBox:
    case CT_SpinBox:
    case CT_ToolButton:
    case CT_HeaderSection:
    case CT_TabBarTab:
        size.setHeight(std::max(size.height(), option->fontMetrics.height() + controlPadding));
        if (type == CT_ToolButton)
            size.setWidth(std::max(size.width() + 6, size.height()));
        return size;
    case CT_MenuItem:
        return size.height() > option->fontMetrics.height() ? size + QSize(8, 4) : size;
    default:
        return size;
    }
}

QRect FlatStyle::subElementRect(SubElement element, const QStyleOption *option,
                                const QWidget *widget) const {
    const QRect rect = QProxyStyle::subElementRect(element, option, widget);
    const auto *frame = qstyleoption_cast<const QStyleOptionFrame *>(option);
    if (element == SE_LineEditContents && frame && frame->lineWidth > 0)
        return rect.adjusted(4, 0, -4, 0);

    return rect;
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption *option,
                           const QWidget *widget) const {
    switch (metric) {
    case PM_LayoutHorizontalSpacing:
    case PM_LayoutVerticalSpacing:
    case PM_HeaderMargin:
        return 8;
    case PM_TabBarTabShiftVertical:
    case PM_TabBarTabOverlap:
        return 0;
    case PM_SplitterWidth:
    case PM_ScrollBarExtent:
        return 12;
    case PM_LayoutLeftMargin:
    case PM_LayoutTopMargin:
    case PM_LayoutRightMargin:
    case PM_LayoutBottomMargin:
        return widget && widget->isWindow() ? 18 : 9;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                         QStyleHintReturn *returned) const {
    switch (hint) {
    case SH_DialogButtonBox_ButtonsHaveIcons:
    case SH_EtchDisabledText:
    case SH_ComboBox_Popup:
    case SH_ItemView_ActivateItemOnSingleClick:
        return 0;
    case SH_FormLayoutLabelAlignment:
        return Qt::AlignLeft;
    default:
        return QProxyStyle::styleHint(hint, option, widget, returned);
    }
}

} // namespace allot::desktop
