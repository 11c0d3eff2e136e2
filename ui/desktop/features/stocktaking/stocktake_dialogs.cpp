#include "ui/desktop/features/stocktaking/stocktake_dialogs.h"

#include "app/ports/stocktake_repository.h"
#include "ui/desktop/features/stocktaking/count_table.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/look/widgets.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

namespace allot::desktop {

void askToStartStocktake(Shell &shell, const std::vector<Sku> &products) {
    const QString subject = wording::paragraph(
        {products.empty()
             ? QString{}
             : Tr::tr("It is of %Ln product(s).", nullptr, static_cast<int>(products.size())),
         Tr::tr("Work goes on meanwhile. The stock changes only when you post it.")});
    auto *dialog = new CommandDialog(shell, {.name = "startStocktakeDialog",
                                             .title = Tr::tr("Start a stocktake"),
                                             .subject = subject,
                                             .confirm = Tr::tr("Start"),
                                             .previews = false});
    auto *name = dialog->add(Tr::tr("&Name"),
                             new Field<StocktakeName>("nameEdit", Topic::None,
                                                      wording::text(toIso(shell.backend().today())),
                                                      wording::readStocktakeName));
    auto *first = locationField("firstEdit", shell.backend());
    auto *last = locationField("lastEdit", shell.backend());
    if (shell.backend().features().locations) {
        dialog->add(Tr::tr("&From location"), first)
            ->editor()
            ->setPlaceholderText(Tr::tr("The first"));
        dialog->add(Tr::tr("&To location"), last)->editor()->setPlaceholderText(Tr::tr("The last"));
        last->setHint(Tr::tr("With all that begin like it: B takes in B-7."));
    } else {
        for (QWidget *unused : {first, last}) {
            unused->setParent(dialog);
            unused->hide();
        }
    }
    auto *blind = dialog->add(
        {}, makeButton<QCheckBox>(
                "blindCheck", Tr::tr("&Blind: do not show those who count what the books say")));
    dialog->blame = [name](const Error &error) {
        return std::holds_alternative<StocktakeRefusal>(error) ? name : nullptr;
    };
    QObject::connect(dialog, &CommandDialog::succeeded, &shell, [&shell](const Outcome &outcome) {
        shell.goTo(stocktakeStartedBy(outcome.entry.value()));
    });
    dialog->ask([=] {
        return StartStocktake{
            name->value(), {{}, first->value(), last->value(), products}, blind->isChecked()};
    });
}

void askToPostStocktake(Shell &shell, const Stocktake &stocktake) {
    auto *dialog = new CommandDialog(
        shell,
        {.name = "postStocktakeDialog",
         .title = Tr::tr("Post %1").arg(wording::text(stocktake.name)),
         .subject = Tr::tr("These differences are booked. To count any again, cancel this first."),
         .confirm = Tr::tr("Post"),
         .previewLook = PreviewLook::Folded});
    auto *uncounted = new QComboBox;
    uncounted->setObjectName("uncountedBox");
    uncounted->addItems({Tr::tr("Tell me if there is any"), Tr::tr("Keep it as the books say"),
                         Tr::tr("Write it off")});
    dialog->add(Tr::tr("&Uncounted stock"), uncounted);

    auto spec = countTableSpec("differences");
    std::swap(spec.filters[0], spec.filters[1]);
    spec.look.isChooser = true;
    spec.look.empty.text = Tr::tr("Every count matches the books.");
    spec.query = CountQuery{.stocktake = stocktake.id};
    dialog->addWide(new Table<CountQuery>(shell, spec), 3);
    dialog->ask([=] {
        using enum PostStocktake::Uncounted;
        constexpr std::array<std::optional<PostStocktake::Uncounted>, 3> choices{std::nullopt, Keep,
                                                                                 Zero};
        return PostStocktake{stocktake.name,
                             choices.at(static_cast<std::size_t>(uncounted->currentIndex()))};
    });
}

void askToCancelStocktake(Shell &shell, const Stocktake &stocktake) {
    auto *dialog = new CommandDialog(
        shell, {.name = "cancelStocktakeDialog",
                .title = Tr::tr("Cancel stocktake"),
                .subject = Tr::tr("%1 is closed, and none of its counts is booked.")
                               .arg(wording::text(stocktake.name)),
                .confirm = Tr::tr("Cancel stocktake"),
                .previews = false,
                .dismiss = Tr::tr("Keep it")});
    dialog->ask([=] { return CancelStocktake{stocktake.name}; });
}

} // namespace allot::desktop
