<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>Cli</name>
    <message>
        <source>Backing up</source>
        <translation>Sauvegarde en cours</translation>
    </message>
    <message>
        <source>Backed up to %1, and verified it.</source>
        <translation>Sauvegarde écrite dans %1 et vérifiée.</translation>
    </message>
    <message>
        <source>Restoring</source>
        <translation>Restauration en cours</translation>
    </message>
    <message>
        <source>Restored the warehouse from %1.</source>
        <translation>Entrepôt restauré à partir de %1.</translation>
    </message>
    <message>
        <source>The role must be viewer, clerk or manager, not “%1”.</source>
        <translation>Le rôle doit être viewer, clerk ou manager, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Copy the whole warehouse to a SQLite file.</source>
        <translation>Copier tout l’entrepôt dans un fichier SQLite.</translation>
    </message>
    <message>
        <source>Fill an empty database from a backup.</source>
        <translation>Remplir une base vide à partir d’une sauvegarde.</translation>
    </message>
    <message>
        <source>Give a login of the server a role.</source>
        <translation>Attribuer un rôle à un identifiant du serveur.</translation>
    </message>
    <message>
        <source>Take a login&apos;s role away.</source>
        <translation>Retirer son rôle à un identifiant.</translation>
    </message>
    <message>
        <source>List the logins that have a role.</source>
        <translation>Lister les identifiants qui ont un rôle.</translation>
    </message>
    <message>
        <source>With --partial, what is ready leaves now.</source>
        <translation>Avec --partial, ce qui est prêt part maintenant.</translation>
    </message>
    <message>
        <source>Confirm it with --physical.</source>
        <translation>Confirmez avec --physical.</translation>
    </message>
    <message>
        <source>Give --eta with one of: %1.</source>
        <translation>Indiquez --eta avec l’une de ces dates&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Write the quantity “%1” as a whole number, with digits only.</source>
        <translation>Écrivez la quantité «&#xa0;%1&#xa0;» sous forme de nombre entier, en chiffres uniquement.</translation>
    </message>
    <message>
        <source>--%1: “%2” is not a date that exists, written as YYYY-MM-DD.</source>
        <translation>--%1&#xa0;: «&#xa0;%2&#xa0;» n’est pas une date valide au format AAAA-MM-JJ.</translation>
    </message>
    <message>
        <source>--%1 must be one of %2, not “%3”.</source>
        <translation>--%1 doit prendre l’une des valeurs %2, et non «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>This warehouse file is on a network share, where it can be damaged. To share a warehouse, use PostgreSQL.</source>
        <translation>Ce fichier d’entrepôt est sur un partage réseau, où il risque d’être endommagé. Pour partager un entrepôt, utilisez PostgreSQL.</translation>
    </message>
    <message>
        <source>Today&apos;s backup could not be made: %1</source>
        <translation>La sauvegarde du jour n’a pas pu être faite&#xa0;: %1</translation>
    </message>
    <message>
        <source>The command is done, but its output could not be written.</source>
        <translation>La commande a été exécutée, mais sa sortie n’a pas pu être écrite.</translation>
    </message>
    <message numerus="yes">
        <source>Out of stock: %Ln line(s) went on backorder.</source>
        <translation>
            <numerusform>Rupture de stock&#xa0;: %Ln ligne est passée en reliquat.</numerusform>
            <numerusform>Rupture de stock&#xa0;: %Ln lignes sont passées en reliquat.</numerusform>
        </translation>
    </message>
    <message>
        <source>Out of stock: %1 for order %2 is a backorder.</source>
        <translation>Rupture de stock&#xa0;: %1 est en reliquat pour la commande %2.</translation>
    </message>
    <message>
        <source>Give at least one of: %1.</source>
        <translation>Indiquez au moins l’une de ces options&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Its place on the shelves.</source>
        <translation>Son emplacement dans l’entrepôt.</translation>
    </message>
    <message>
        <source>The last day on which it is good.</source>
        <translation>Son dernier jour de validité.</translation>
    </message>
    <message>
        <source>The supplier&apos;s lot.</source>
        <translation>Le lot fournisseur.</translation>
    </message>
    <message>
        <source>Why; the history keeps it.</source>
        <translation>Le motif, conservé dans l’historique.</translation>
    </message>
    <message>
        <source>Urgent orders are served first.</source>
        <translation>Les commandes urgentes sont servies en premier.</translation>
    </message>
    <message>
        <source>When the customer needs the order.</source>
        <translation>La date à laquelle le client a besoin de la commande.</translation>
    </message>
    <message>
        <source>Whom the order is for.</source>
        <translation>Le client de la commande.</translation>
    </message>
    <message>
        <source>To bring a batch into the warehouse, receive it.</source>
        <translation>Pour faire entrer un lot dans l’entrepôt, réceptionnez-le (receive).</translation>
    </message>
    <message>
        <source>--eta is for a whole shipment. A reference and a SKU name one batch.</source>
        <translation>--eta s’applique à un arrivage entier. Une référence et un SKU désignent un seul lot.</translation>
    </message>
    <message>
        <source>Add a batch, and its product if that is new.</source>
        <translation>Ajouter un lot, et son article s’il est nouveau.</translation>
    </message>
    <message>
        <source>When it arrives. Without it, it is in the warehouse.</source>
        <translation>Sa date d’arrivée. Sans elle, le lot est en entrepôt.</translation>
    </message>
    <message>
        <source>The name of a product that has none yet.</source>
        <translation>Le nom d’un article qui n’en a pas encore.</translation>
    </message>
    <message>
        <source>The new quantity.</source>
        <translation>La nouvelle quantité.</translation>
    </message>
    <message>
        <source>The new ETA.</source>
        <translation>La nouvelle date d’arrivée.</translation>
    </message>
    <message>
        <source>Cancel what is left of a batch.</source>
        <translation>Annuler ce qui reste d’un lot.</translation>
    </message>
    <message>
        <source>Give a whole shipment a new ETA.</source>
        <translation>Changer la date d’arrivée de tout un arrivage.</translation>
    </message>
    <message>
        <source>Which batches, if they are due on different days.</source>
        <translation>Les lots visés, s’ils sont attendus à des dates différentes.</translation>
    </message>
    <message>
        <source>Enter an order line and give it a batch.</source>
        <translation>Saisir une ligne de commande et lui affecter un lot.</translation>
    </message>
    <message>
        <source>Change a line&apos;s quantity.</source>
        <translation>Modifier la quantité d’une ligne.</translation>
    </message>
    <message>
        <source>Move a line to the best batch that has room now.</source>
        <translation>Déplacer une ligne vers le meilleur lot qui peut maintenant la servir.</translation>
    </message>
    <message>
        <source>Move a line to a batch of your choice.</source>
        <translation>Déplacer une ligne vers le lot de votre choix.</translation>
    </message>
    <message>
        <source>Give a line another order&apos;s place.</source>
        <translation>Donner à une ligne la place d’une autre commande.</translation>
    </message>
    <message>
        <source>Cancel a line and free its stock.</source>
        <translation>Annuler une ligne et libérer son stock.</translation>
    </message>
    <message>
        <source>Cancel all open lines of an order.</source>
        <translation>Annuler toutes les lignes en cours d’une commande.</translation>
    </message>
    <message>
        <source>Receive a shipment as advised, or one batch as counted.</source>
        <translation>Réceptionner un arrivage tel qu’annoncé, ou un lot tel que compté.</translation>
    </message>
    <message>
        <source>How many came.</source>
        <translation>La quantité reçue.</translation>
    </message>
    <message>
        <source>When the rest comes. Without it, nothing more is expected.</source>
        <translation>La date d’arrivée du solde. Sans elle, plus rien n’est attendu.</translation>
    </message>
    <message>
        <source>Stop picking an order.</source>
        <translation>Arrêter la préparation d’une commande.</translation>
    </message>
    <message>
        <source>Say how many of a batch are on the shelf.</source>
        <translation>Indiquer la quantité d’un lot présente en rayon.</translation>
    </message>
    <message>
        <source>End a hold.</source>
        <translation>Lever un blocage.</translation>
    </message>
    <message>
        <source>Change the settings of products.</source>
        <translation>Modifier les paramètres d’articles.</translation>
    </message>
    <message>
        <source>The product&apos;s name.</source>
        <translation>Le nom de l’article.</translation>
    </message>
    <message>
        <source>Whether a line may be served from several batches.</source>
        <translation>Indique si une ligne peut être servie par plusieurs lots.</translation>
    </message>
    <message>
        <source>The most that one line may ask for.</source>
        <translation>La quantité maximale d’une ligne.</translation>
    </message>
    <message>
        <source>Replaces its barcodes. Repeat it for several.</source>
        <translation>Remplace ses codes-barres. Répétez l’option pour en donner plusieurs.</translation>
    </message>
    <message>
        <source>Repack lines to fill backorders and bring promises forward.</source>
        <translation>Redistribuer les lignes pour servir les reliquats et raccourcir les délais.</translation>
    </message>
    <message>
        <source>Take back your last change.</source>
        <translation>Défaire votre dernière modification.</translation>
    </message>
    <message>
        <source>Needed to take back a receipt, dispatch or count.</source>
        <translation>Nécessaire pour défaire une réception, une expédition ou un comptage.</translation>
    </message>
    <message>
        <source>Say when a quantity could be had: now, a date, overdue or never.</source>
        <translation>Indiquer quand une quantité serait disponible&#xa0;: now (maintenant), une date, overdue (en retard) ou never (jamais).</translation>
    </message>
    <message>
        <source>Print what would happen, and save nothing.</source>
        <translation>Afficher ce qui se passerait, sans rien enregistrer.</translation>
    </message>
    <message>
        <source>A SQLite file, or postgresql://user@host:port/name. Otherwise $ALLOT_DB, or else the database in your data folder.</source>
        <translation>Un fichier SQLite, ou postgresql://user@host:port/name. Par défaut $ALLOT_DB, sinon la base de votre dossier de données.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Afficher cette aide.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Afficher la version.</translation>
    </message>
    <message>
        <source>For the usage, run: %1</source>
        <translation>Pour le mode d’emploi, lancez&#xa0;: %1</translation>
    </message>
    <message>
        <source>Unknown option --%1.</source>
        <translation>Option inconnue&#xa0;: --%1.</translation>
    </message>
    <message>
        <source>The option --%1 is given twice.</source>
        <translation>L’option --%1 est indiquée deux fois.</translation>
    </message>
    <message>
        <source>The option --%1 takes no value.</source>
        <translation>L’option --%1 ne prend pas de valeur.</translation>
    </message>
    <message>
        <source>The option --%1 needs a value: %2.</source>
        <translation>L’option --%1 nécessite une valeur&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Expected: %1</source>
        <translation>Attendu&#xa0;: %1</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Options&#xa0;:</translation>
    </message>
    <message>
        <source>Unknown command “%1”.</source>
        <translation>Commande inconnue&#xa0;: «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>No command was given.</source>
        <translation>Aucune commande n’a été indiquée.</translation>
    </message>
    <message>
        <source>Usage: allot-cli [--db FILE|URL] COMMAND ...</source>
        <translation>Utilisation&#xa0;: allot-cli [--db FICHIER|URL] COMMANDE ...</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Commandes&#xa0;:</translation>
    </message>
    <message>
        <source>Each command has its own --help. Exit codes: 0 done, 1 refused, 2 wrong usage, 3 the database or disk failed.</source>
        <translation>Chaque commande a son propre --help. Codes de sortie&#xa0;: 0 réussite, 1 refus, 2 utilisation incorrecte, 3 défaillance de la base ou du disque.</translation>
    </message>
    <message>
        <source>Usage: allot-cli %1</source>
        <translation>Utilisation&#xa0;: allot-cli %1</translation>
    </message>
    <message>
        <source>Say why a line is where it is, what moved it, and what would fill it.</source>
        <translation>Expliquer l’affectation d’une ligne, ce qui l’a déplacée et ce qui permettrait de la servir.</translation>
    </message>
    <message>
        <source>Every rule holds, and every total adds up.</source>
        <translation>Toutes les règles sont respectées et tous les totaux sont justes.</translation>
    </message>
    <message numerus="yes">
        <source>The check found %Ln problem(s). Keep this database as it is, and restore a backup into a new one.</source>
        <translation>
            <numerusform>La vérification a trouvé %Ln problème. Gardez cette base telle quelle et restaurez une sauvegarde dans une nouvelle base.</numerusform>
            <numerusform>La vérification a trouvé %Ln problèmes. Gardez cette base telle quelle et restaurez une sauvegarde dans une nouvelle base.</numerusform>
        </translation>
    </message>
    <message>
        <source>Write a .csv or .xlsx file instead of stdout.</source>
        <translation>Écrire dans un fichier .csv ou .xlsx plutôt que sur stdout.</translation>
    </message>
    <message>
        <source>Print a table: %1.</source>
        <translation>Afficher un tableau&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Print every change that was made, oldest first.</source>
        <translation>Afficher toutes les modifications, en commençant par la plus ancienne.</translation>
    </message>
    <message>
        <source>Recompute every rule and total from the rows.</source>
        <translation>Revérifier chaque règle et chaque total à partir des enregistrements.</translation>
    </message>
    <message>
        <source>The PDF to write.</source>
        <translation>Le PDF à créer.</translation>
    </message>
    <message>
        <source>--output must end in .pdf: “%1” does not.</source>
        <translation>--output doit se terminer par .pdf&#xa0;: ce n’est pas le cas de «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>--%1 can be at most %2.</source>
        <translation>--%1 ne peut pas dépasser %2.</translation>
    </message>
    <message>
        <source>The lines stay marked as being picked.</source>
        <translation>Les lignes restent marquées en préparation.</translation>
    </message>
    <message>
        <source>Not ready to pick: %1 of %2 for order %3.</source>
        <extracomment>%1 is a quantity, and %2 a SKU.</extracomment>
        <translation>Pas prêt à préparer&#xa0;: %1 × %2 pour la commande %3.</translation>
    </message>
    <message>
        <source>Nothing of order %1 has been dispatched yet.</source>
        <translation>Rien n’a encore été expédié pour la commande %1.</translation>
    </message>
    <message>
        <source>No batch %1 of %2 holds stock.</source>
        <translation>Aucun lot %1 de %2 ne contient de stock.</translation>
    </message>
    <message>
        <source>No batch %1 holds stock.</source>
        <translation>Aucun lot %1 ne contient de stock.</translation>
    </message>
    <message>
        <source>Print what to fetch for these orders, and mark it as being picked.</source>
        <translation>Imprimer ce qu’il faut prélever pour ces commandes et le marquer en préparation.</translation>
    </message>
    <message>
        <source>Print barcode labels for a shipment&apos;s batches, or for one.</source>
        <translation>Imprimer les étiquettes à code-barres des lots d’un arrivage, ou d’un seul lot.</translation>
    </message>
    <message>
        <source>A4 sheets of 14 labels (the default), or a roll of 100 x 50 mm.</source>
        <translation>Planches A4 de 14 étiquettes (par défaut), ou rouleau de 100 × 50 mm.</translation>
    </message>
    <message>
        <source>How many labels are gone from the first sheet.</source>
        <translation>Le nombre d’étiquettes déjà utilisées sur la première planche.</translation>
    </message>
    <message>
        <source>--map takes FIELD=HEADER, not “%1”. The fields are %2.</source>
        <translation>--map attend CHAMP=EN-TÊTE, et non «&#xa0;%1&#xa0;». Les champs sont %2.</translation>
    </message>
    <message>
        <source>--header-row takes a row&apos;s number, or none.</source>
        <translation>--header-row attend un numéro de ligne, ou none.</translation>
    </message>
    <message>
        <source>Give either --%1 or --map %2=HEADER, not both.</source>
        <translation>Indiquez soit --%1, soit --map %2=EN-TÊTE, mais pas les deux.</translation>
    </message>
    <message>
        <source>Give %1, or for all rows --eta DATE or --eta warehouse.</source>
        <translation>Indiquez %1 ou, pour toutes les lignes, --eta DATE ou --eta warehouse.</translation>
    </message>
    <message>
        <source>Give %1, or for all rows --%2 TEXT.</source>
        <translation>Indiquez %1 ou, pour toutes les lignes, --%2 TEXTE.</translation>
    </message>
    <message>
        <source>Give %1.</source>
        <translation>Indiquez %1.</translation>
    </message>
    <message>
        <source>Read a field from the column with this header or number; with nothing after the =, from none. The fields are %1.</source>
        <translation>Lire un champ dans la colonne portant cet en-tête ou ce numéro&#xa0;; dans aucune si rien ne suit le =. Les champs sont %1.</translation>
    </message>
    <message>
        <source>One reference for all rows.</source>
        <translation>Une même référence pour toutes les lignes.</translation>
    </message>
    <message>
        <source>One ETA for all rows.</source>
        <translation>Une même date d’arrivée pour toutes les lignes.</translation>
    </message>
    <message>
        <source>The known batch that a row amends, where several are possible.</source>
        <translation>Le lot existant qu’une ligne modifie, si plusieurs sont possibles.</translation>
    </message>
    <message>
        <source>One order id for all rows.</source>
        <translation>Un même numéro de commande pour toutes les lignes.</translation>
    </message>
    <message>
        <source>Keep lines of unknown SKUs as backorders.</source>
        <translation>Garder en reliquat les lignes dont le SKU est inconnu.</translation>
    </message>
    <message>
        <source>How to read a date like 03/04/27.</source>
        <translation>Comment lire une date comme 03/04/27.</translation>
    </message>
    <message>
        <source>The decimal mark, for a quantity like 1.200.</source>
        <translation>Le séparateur décimal, pour une quantité comme 1.200.</translation>
    </message>
    <message>
        <source>Such as windows-1252 or Shift_JIS.</source>
        <translation>Par exemple windows-1252 ou Shift_JIS.</translation>
    </message>
    <message>
        <source>What stands between the cells.</source>
        <translation>Le séparateur des cellules.</translation>
    </message>
    <message>
        <source>The sheet of a workbook.</source>
        <translation>La feuille du classeur.</translation>
    </message>
    <message>
        <source>The row that names the columns.</source>
        <translation>La ligne qui nomme les colonnes.</translation>
    </message>
    <message>
        <source>Read the file as this saved profile says.</source>
        <translation>Lire le fichier selon ce profil enregistré.</translation>
    </message>
    <message>
        <source>Use no profile, even if one has the file&apos;s headers.</source>
        <translation>N’utiliser aucun profil, même si l’un d’eux a les en-têtes du fichier.</translation>
    </message>
    <message>
        <source>Remember how the file was read, for the next one.</source>
        <translation>Mémoriser la façon de lire ce fichier, pour le suivant.</translation>
    </message>
    <message>
        <source>Import the good rows, even if some are bad.</source>
        <translation>Importer les lignes correctes, même si d’autres sont incorrectes.</translation>
    </message>
    <message>
        <source>Save the bad rows with their causes, as .csv or .xlsx.</source>
        <translation>Enregistrer les lignes incorrectes avec leurs causes, en .csv ou .xlsx.</translation>
    </message>
    <message>
        <source>Cancel what is open in the file&apos;s own shipments or orders but not in it.</source>
        <translation>Annuler ce qui est en cours dans les arrivages ou commandes du fichier, mais n’y figure pas.</translation>
    </message>
    <message>
        <source>--match takes ROW=REF or ROW=new, not “%1”.</source>
        <translation>--match attend LIGNE=RÉF ou LIGNE=new, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>--%1 needs a short name.</source>
        <translation>--%1 nécessite un nom court.</translation>
    </message>
    <message>
        <source>Give --sheet NAME.</source>
        <translation>Indiquez --sheet NOM.</translation>
    </message>
    <message>
        <source>Give --date-order dmy or --date-order %1.</source>
        <translation>Indiquez --date-order dmy ou --date-order %1.</translation>
    </message>
    <message>
        <source>Correct them; --date-order dmy or mdy lists those that differ.</source>
        <translation>Corrigez-les&#xa0;; --date-order dmy ou mdy liste celles qui diffèrent.</translation>
    </message>
    <message>
        <source>Give --decimal point (1,200 is twelve hundred) or --decimal comma (1.200 is).</source>
        <translation>Indiquez --decimal point (1,200 vaut mille deux cents) ou --decimal comma (1.200 vaut mille deux cents).</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>Import en cours</translation>
    </message>
    <message>
        <source>--rejects needs a file of its own.</source>
        <translation>--rejects nécessite un fichier distinct.</translation>
    </message>
    <message>
        <source>Save one with --save-profile.</source>
        <translation>Enregistrez-en un avec --save-profile.</translation>
    </message>
    <message>
        <source>There are: %1.</source>
        <translation>Profils existants&#xa0;: %1.</translation>
    </message>
    <message>
        <source>There is no profile “%1” for such files. %2</source>
        <translation>Il n’y a pas de profil «&#xa0;%1&#xa0;» pour ce type de fichier. %2</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lecture en cours</translation>
    </message>
    <message>
        <source>Nothing was imported from %1.</source>
        <translation>Rien n’a été importé de %1.</translation>
    </message>
    <message>
        <source>--cancel-left-out could cancel what a bad row is about.</source>
        <translation>--cancel-left-out pourrait annuler ce que vise une ligne incorrecte.</translation>
    </message>
    <message>
        <source>Columns: %1</source>
        <translation>Colonnes&#xa0;: %1</translation>
    </message>
    <message>
        <source>The file has these columns: %1</source>
        <translation>Le fichier contient ces colonnes&#xa0;: %1</translation>
    </message>
    <message>
        <source>With --create-products, lines of unknown SKUs become backorders.</source>
        <translation>Avec --create-products, les lignes dont le SKU est inconnu passent en reliquat.</translation>
    </message>
    <message>
        <source>Say which batch a row means with --match ROW=REF or --match ROW=new.</source>
        <translation>Précisez le lot visé par une ligne avec --match LIGNE=RÉF ou --match LIGNE=new.</translation>
    </message>
    <message numerus="yes">
        <source>Nothing was imported, because of %Ln bad row(s).</source>
        <translation>
            <numerusform>Rien n’a été importé, à cause de %Ln ligne incorrecte.</numerusform>
            <numerusform>Rien n’a été importé, à cause de %Ln lignes incorrectes.</numerusform>
        </translation>
    </message>
    <message>
        <source>With --skip-bad-rows, the good ones are imported.</source>
        <translation>Avec --skip-bad-rows, les lignes correctes sont importées.</translation>
    </message>
    <message>
        <source>What the file leaves out is cancelled.</source>
        <translation>Ce que le fichier omet est annulé.</translation>
    </message>
    <message>
        <source>What the file leaves out is kept; --cancel-left-out cancels it.</source>
        <translation>Ce que le fichier omet est conservé&#xa0;; --cancel-left-out l’annule.</translation>
    </message>
    <message>
        <source>%1 new, %2 changed, %3 unchanged, %4 skipped; %5 units in all.</source>
        <translation>Nouvelles&#xa0;: %1, modifiées&#xa0;: %2, inchangées&#xa0;: %3, ignorées&#xa0;: %4&#xa0;; total des unités&#xa0;: %5.</translation>
    </message>
    <message>
        <source>The import is done, but then this failed: %1</source>
        <translation>L’import est terminé, mais ceci a ensuite échoué&#xa0;: %1</translation>
    </message>
    <message>
        <source>Add or amend batches from a CSV or xlsx file.</source>
        <translation>Ajouter ou modifier des lots à partir d’un fichier CSV ou xlsx.</translation>
    </message>
    <message>
        <source>Add or amend order lines from a CSV or xlsx file.</source>
        <translation>Ajouter ou modifier des lignes de commande à partir d’un fichier CSV ou xlsx.</translation>
    </message>
    <message>
        <source>--output needs a file that ends in .csv or .xlsx, not “%1”.</source>
        <translation>--output nécessite un fichier se terminant par .csv ou .xlsx, et non « %1 ».</translation>
    </message>
    <message>
        <source>There is no table “%1” to export. Choose from: %2.</source>
        <translation>Il n’y a pas de tableau « %1 » à exporter. Choisissez parmi : %2.</translation>
    </message>
    <message>
        <source>There was not enough memory to report on it.</source>
        <translation>La mémoire a manqué pour en rendre compte.</translation>
    </message>
    <message>
        <source>Upgrading</source>
        <translation>Mise à niveau</translation>
    </message>
    <message>
        <source>Choose another name, or replace it with --overwrite.</source>
        <translation>Choisissez un autre nom, ou remplacez-le avec --overwrite.</translation>
    </message>
    <message>
        <source>Replace even a warehouse with changes that this one lacks.</source>
        <translation>Remplacer même un entrepôt qui contient des modifications absentes de celui-ci.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln order(s) became ready to pick.</source>
        <translation>
            <numerusform>%Ln commande est maintenant prête à préparer.</numerusform>
            <numerusform>%Ln commandes sont maintenant prêtes à préparer.</numerusform>
        </translation>
    </message>
    <message>
        <source>Order %1 is ready to pick.</source>
        <translation>La commande %1 est prête à préparer.</translation>
    </message>
    <message>
        <source>Order %1 left as dispatch %2.</source>
        <translation>La commande %1 est partie avec l’expédition %2.</translation>
    </message>
    <message>
        <source>Who carries it.</source>
        <translation>Le transporteur.</translation>
    </message>
    <message>
        <source>The carrier&apos;s tracking number.</source>
        <translation>Le numéro de suivi du transporteur.</translation>
    </message>
    <message>
        <source>For stock: as it stood at the end of that day.</source>
        <translation>Pour stock&#xa0;: son état à la fin de ce jour.</translation>
    </message>
    <message>
        <source>For movements and dispatches: the first day.</source>
        <translation>Pour movements et dispatches&#xa0;: le premier jour.</translation>
    </message>
    <message>
        <source>For movements and dispatches: the last day.</source>
        <translation>Pour movements et dispatches&#xa0;: le dernier jour.</translation>
    </message>
    <message>
        <source>The table %1 does not take --%2.</source>
        <translation>La table %1 n’accepte pas --%2.</translation>
    </message>
    <message>
        <source>--to must not be before --from.</source>
        <translation>--to ne doit pas précéder --from.</translation>
    </message>
    <message>
        <source>The stock of that day is not known: this warehouse&apos;s ledger begins on %1.</source>
        <translation>Le stock de ce jour n’est pas connu&#xa0;: le journal des mouvements de cet entrepôt commence le %1.</translation>
    </message>
    <message>
        <source>The address to deliver to. It may have several lines.</source>
        <translation>L’adresse de livraison. Elle peut compter plusieurs lignes.</translation>
    </message>
    <message>
        <source>The customer&apos;s phone number.</source>
        <translation>Le numéro de téléphone du client.</translation>
    </message>
    <message>
        <source>The customer&apos;s mail address.</source>
        <translation>L’adresse e-mail du client.</translation>
    </message>
    <message>
        <source>A note, which the packing slip shows.</source>
        <translation>Une remarque, qui figure sur le bon de livraison.</translation>
    </message>
    <message>
        <source>Change an order&apos;s priority, date, customer, address or note.</source>
        <translation>Modifier la priorité, la date, le client, l’adresse ou la remarque d’une commande.</translation>
    </message>
    <message>
        <source>Put a mistyped order id right.</source>
        <translation>Corriger un numéro de commande mal saisi.</translation>
    </message>
    <message>
        <source>Order %1 has no dispatch %2. “export dispatches” lists the numbers.</source>
        <translation>La commande %1 n’a pas d’expédition %2. «&#xa0;export dispatches&#xa0;» liste les numéros.</translation>
    </message>
    <message>
        <source>The number of an earlier dispatch of the order.</source>
        <translation>Le numéro d’une expédition antérieure de la commande.</translation>
    </message>
    <message>
        <source>The warehouse&apos;s name, for packing slips.</source>
        <translation>Le nom de l’entrepôt, pour les bons de livraison.</translation>
    </message>
    <message>
        <source>Its address. It may have several lines.</source>
        <translation>Son adresse. Elle peut compter plusieurs lignes.</translation>
    </message>
    <message>
        <source>Says which day is today, such as Europe/Paris. Empty: each computer&apos;s own.</source>
        <translation>Détermine la date du jour, par exemple Europe/Paris. Vide&#xa0;: celui de chaque ordinateur.</translation>
    </message>
    <message>
        <source>Print the warehouse&apos;s settings, or change them.</source>
        <translation>Afficher ou modifier les paramètres de l’entrepôt.</translation>
    </message>
    <message>
        <source>The data is sound, but the server allows more than the roles should.</source>
        <translation>Les données sont saines, mais le serveur autorise plus que ne le prévoient les rôles.</translation>
    </message>
    <message>
        <source>--%1 must be a whole number of days, not “%2”.</source>
        <translation>--%1 doit être un nombre entier de jours, et non « %2 ».</translation>
    </message>
    <message>
        <source>Its own allocation rule, or the warehouse&apos;s.</source>
        <translation>Sa propre règle d’affectation, ou celle de l’entrepôt.</translation>
    </message>
    <message>
        <source>For how long stock must still be good once the customer has it.</source>
        <translation>Durée pendant laquelle le stock doit rester valable une fois chez le client.</translation>
    </message>
    <message>
        <source>Whether a line needs one batch for all of it, or takes what there is.</source>
        <translation>Si une ligne doit tenir dans un seul lot, ou prend ce qui est disponible.</translation>
    </message>
    <message>
        <source>A line gives way only to a shipment due this long before it is needed.</source>
        <translation>Une ligne ne cède sa place que pour un arrivage attendu autant de jours avant sa date requise.</translation>
    </message>
    <message>
        <source>--seconds must be a number from 0 to %1, not “%2”.</source>
        <translation>--seconds doit être un nombre de 0 à %1, et non « %2 ».</translation>
    </message>
    <message>
        <source>Orders on time: %1 before, %2 after, of %3.</source>
        <translation>Commandes à temps : %1 avant, %2 après, sur %3.</translation>
    </message>
    <message>
        <source>Urgent orders on time: %1 before, %2 after, of %3.</source>
        <translation>Commandes urgentes à temps : %1 avant, %2 après, sur %3.</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>et %1 de plus</translation>
    </message>
    <message>
        <source>Orders that lose stock or get a later promise: %1.</source>
        <translation>Commandes qui perdent du stock ou dont la promesse recule : %1.</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>Planification</translation>
    </message>
    <message>
        <source>The solver could not be used, so a better plan may exist: %1</source>
        <translation>Le solveur n’a pas pu être utilisé ; un meilleur plan existe peut-être : %1</translation>
    </message>
    <message>
        <source>Move lines across all products, for the most orders complete on time.</source>
        <translation>Déplacer des lignes sur tous les produits, pour avoir le plus de commandes complètes à temps.</translation>
    </message>
    <message>
        <source>Let orders that are not urgent become late.</source>
        <translation>Autoriser le retard des commandes non urgentes.</translation>
    </message>
    <message>
        <source>The most time for the solver. The default is 5.</source>
        <translation>Le temps maximal du solveur. 5 par défaut.</translation>
    </message>
    <message>
        <source>With --partial, what is picked leaves now, and the rest stays owed.</source>
        <translation>Avec --partial, ce qui est prélevé part maintenant et le reste demeure dû.</translation>
    </message>
    <message>
        <source>If the parcel holds what is allocated now, give --as-allocated.</source>
        <translation>Si le colis contient ce qui est alloué à présent, indiquez --as-allocated.</translation>
    </message>
    <message>
        <source>With --take-over, the list becomes yours.</source>
        <translation>Avec --take-over, le bon devient le vôtre.</translation>
    </message>
    <message>
        <source>--%1 takes SKU=N, not “%2”.</source>
        <translation>--%1 attend SKU=N, et non «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>Name the orders to dispatch, or else give --ready.</source>
        <translation>Nommez les commandes à expédier, ou bien indiquez --ready.</translation>
    </message>
    <message>
        <source>--line is for one order at a time.</source>
        <translation>--line ne vaut que pour une commande à la fois.</translation>
    </message>
    <message>
        <source>Why.</source>
        <translation>Le motif.</translation>
    </message>
    <message>
        <source>Record that orders have left.</source>
        <translation>Enregistrer le départ de commandes.</translation>
    </message>
    <message>
        <source>All orders that are ready, instead of named ones.</source>
        <translation>Toutes les commandes prêtes, au lieu de les nommer.</translation>
    </message>
    <message>
        <source>Dispatch what is ready or picked, and keep the rest open.</source>
        <translation>Expédier ce qui est prêt ou prélevé, et laisser le reste ouvert.</translation>
    </message>
    <message>
        <source>Send just these units.</source>
        <translation>N’envoyer que ces unités.</translation>
    </message>
    <message>
        <source>Send what is allocated now, although the pick differs.</source>
        <translation>Envoyer ce qui est alloué à présent, même si le prélèvement diffère.</translation>
    </message>
    <message>
        <source>Book goods that a customer has sent back.</source>
        <translation>Enregistrer des marchandises renvoyées par un client.</translation>
    </message>
    <message>
        <source>The batch that they left from.</source>
        <translation>Le lot dont elles sont sorties.</translation>
    </message>
    <message>
        <source>The dispatch that they left with.</source>
        <translation>L’expédition avec laquelle elles sont parties.</translation>
    </message>
    <message>
        <source>They can be sold again. Otherwise they are held.</source>
        <translation>Elles peuvent être revendues. Sinon, elles sont bloquées.</translation>
    </message>
    <message>
        <source>The order is owed as many again.</source>
        <translation>La même quantité est de nouveau due à la commande.</translation>
    </message>
    <message>
        <source>Record that a dispatch did not leave after all.</source>
        <translation>Enregistrer qu’une expédition n’est finalement pas partie.</translation>
    </message>
    <message>
        <source>For movements and recall: one product.</source>
        <translation>Pour movements et recall&#xa0;: un seul article.</translation>
    </message>
    <message>
        <source>For recall: one lot.</source>
        <translation>Pour recall&#xa0;: un seul lot fournisseur.</translation>
    </message>
    <message>
        <source>Give either --location or --batch.</source>
        <translation>Indiquez soit --location, soit --batch.</translation>
    </message>
    <message>
        <source>Record how many units have been picked for a line.</source>
        <translation>Enregistrer le nombre d’unités prélevées pour une ligne.</translation>
    </message>
    <message>
        <source>They were picked there.</source>
        <translation>Elles ont été prélevées à cet emplacement.</translation>
    </message>
    <message>
        <source>They were picked from that batch.</source>
        <translation>Elles ont été prélevées dans ce lot.</translation>
    </message>
    <message>
        <source>The rest is not there. This corrects the stock.</source>
        <translation>Le reste est introuvable. Le stock est corrigé.</translation>
    </message>
    <message>
        <source>Leave a pick list, with its ticks, for anyone to finish.</source>
        <translation>Laisser un bon de préparation, avec ses coches, à qui voudra le finir.</translation>
    </message>
    <message>
        <source>Take orders that somebody else is picking.</source>
        <translation>Reprendre des commandes qu’une autre personne prépare.</translation>
    </message>
    <message>
        <source>Print the packing slip of each order&apos;s last dispatch.</source>
        <translation>Imprimer le bon de livraison de la dernière expédition de chaque commande.</translation>
    </message>
    <message>
        <source>Change a batch&apos;s quantity or ETA, or correct its lot or expiry.</source>
        <translation>Modifier la quantité ou l’arrivée d’un lot, ou corriger son lot fournisseur ou sa péremption.</translation>
    </message>
    <message>
        <source>The right lot.</source>
        <translation>Le bon lot fournisseur.</translation>
    </message>
    <message>
        <source>The right expiry.</source>
        <translation>La bonne date de péremption.</translation>
    </message>
    <message>
        <source>Give it with --from.</source>
        <translation>Indiquez-le avec --from.</translation>
    </message>
    <message>
        <source>Give it with --lot.</source>
        <translation>Indiquez-le avec --lot.</translation>
    </message>
    <message>
        <source>Give --uncounted keep, or --uncounted zero.</source>
        <translation>Indiquez --uncounted keep ou --uncounted zero.</translation>
    </message>
    <message>
        <source>%1 at %2: %3</source>
        <extracomment>A SKU, a location, and by how much the stock there changes.</extracomment>
        <translation>%1 en %2&#xa0;: %3</translation>
    </message>
    <message numerus="yes">
        <source>%Ln product(s) fell below the reorder point.</source>
        <translation>
            <numerusform>%Ln article est passé sous le seuil de commande.</numerusform>
            <numerusform>%Ln articles sont passés sous le seuil de commande.</numerusform>
        </translation>
    </message>
    <message>
        <source>Without it, the products that have no supplier.</source>
        <translation>Par défaut, les articles sans fournisseur.</translation>
    </message>
    <message>
        <source>Nothing is to be bought from that supplier. “export purchases” lists what is.</source>
        <translation>Il n’y a rien à acheter chez ce fournisseur. «&#xa0;export purchases&#xa0;» liste les achats à faire.</translation>
    </message>
    <message>
        <source>Print what to buy from one supplier.</source>
        <translation>Imprimer ce qu’il faut acheter chez un fournisseur.</translation>
    </message>
    <message>
        <source>The order&apos;s number.</source>
        <translation>Le numéro de la commande.</translation>
    </message>
    <message>
        <source>Enter what to buy from one supplier as a shipment.</source>
        <translation>Saisir les achats chez un fournisseur comme un arrivage.</translation>
    </message>
    <message>
        <source>When it arrives. Without it, after the lead time.</source>
        <translation>Sa date d’arrivée. Par défaut, après le délai de livraison.</translation>
    </message>
    <message>
        <source>How many copies of each label.</source>
        <translation>Le nombre d’exemplaires de chaque étiquette.</translation>
    </message>
    <message>
        <source>No location holds stock yet. Name those to label.</source>
        <translation>Aucun emplacement ne contient encore de stock. Nommez ceux à étiqueter.</translation>
    </message>
    <message>
        <source>Print barcode labels for these locations, or for all that hold stock.</source>
        <translation>Imprimer les étiquettes de ces emplacements, ou de tous ceux qui ont du stock.</translation>
    </message>
    <message>
        <source>What it is counted in, such as g or cm.</source>
        <translation>Son unité de compte, comme g ou cm.</translation>
    </message>
    <message>
        <source>Adds or changes a pack of N units. Repeat it for several.</source>
        <translation>Ajoute ou modifie un conditionnement de N unités. À répéter pour plusieurs.</translation>
    </message>
    <message>
        <source>From whom it is bought.</source>
        <translation>Chez qui il est acheté.</translation>
    </message>
    <message>
        <source>How long the supplier takes.</source>
        <translation>Le délai du fournisseur.</translation>
    </message>
    <message>
        <source>Buy once less than this will be left.</source>
        <translation>Acheter dès qu’il en restera moins.</translation>
    </message>
    <message>
        <source>Then buy up to this level.</source>
        <translation>Acheter alors jusqu’à ce niveau.</translation>
    </message>
    <message>
        <source>Add a product that has no stock yet.</source>
        <translation>Ajouter un article encore sans stock.</translation>
    </message>
    <message>
        <source>Give a product another SKU. The old one still finds it.</source>
        <translation>Donner une autre référence à un article. L’ancienne le trouve toujours.</translation>
    </message>
    <message>
        <source>Stop selling and buying a product that has run out.</source>
        <translation>Cesser de vendre et d’acheter un article épuisé.</translation>
    </message>
    <message>
        <source>Sell and buy it again.</source>
        <translation>Le vendre et l’acheter de nouveau.</translation>
    </message>
    <message>
        <source>--also, --damaged and --unadvised need --qty.</source>
        <translation>--also, --damaged et --unadvised nécessitent --qty.</translation>
    </message>
    <message>
        <source>--damaged cannot be more than --qty, which includes them.</source>
        <translation>--damaged ne peut pas dépasser --qty, qui les comprend.</translation>
    </message>
    <message>
        <source>--%1 needs a SKU.</source>
        <translation>--%1 nécessite un SKU.</translation>
    </message>
    <message>
        <source>Further units, elsewhere or of another lot. Repeat it for several.</source>
        <translation>D’autres unités, ailleurs ou d’un autre lot fournisseur. À répéter pour plusieurs.</translation>
    </message>
    <message>
        <source>How many of --qty go straight into a hold.</source>
        <translation>Combien, sur --qty, sont aussitôt bloqués.</translation>
    </message>
    <message>
        <source>Nobody advised these goods. REF may be a new shipment.</source>
        <translation>Ces marchandises n’étaient pas annoncées. REF peut être un nouvel arrivage.</translation>
    </message>
    <message>
        <source>Give either a batch, as REF SKU, or a whole lot, with --lot.</source>
        <translation>Indiquez soit un lot, par REF SKU, soit tout un lot fournisseur, avec --lot.</translation>
    </message>
    <message>
        <source>--location needs --qty.</source>
        <translation>--location nécessite --qty.</translation>
    </message>
    <message>
        <source>No batch of that lot is here or on its way. Any that comes will be held.</source>
        <translation>Rien de ce lot fournisseur n’est ici ni en route. Ce qui arrivera sera bloqué.</translation>
    </message>
    <message>
        <source>Only this location was counted.</source>
        <translation>Seul cet emplacement a été compté.</translation>
    </message>
    <message>
        <source>Move a batch, or some of it, to another shelf.</source>
        <translation>Déplacer un lot, en tout ou en partie, vers un autre emplacement.</translation>
    </message>
    <message>
        <source>How many. Without it, all.</source>
        <translation>Combien. Par défaut, tout.</translation>
    </message>
    <message>
        <source>Where they lie now.</source>
        <translation>Leur emplacement actuel.</translation>
    </message>
    <message>
        <source>Take the lines off a batch or a lot, and allow no new ones.</source>
        <translation>Retirer les lignes d’un lot ou d’un lot fournisseur, et n’en accepter aucune autre.</translation>
    </message>
    <message>
        <source>Hold only so many, as a batch of their own.</source>
        <translation>Ne bloquer que cette quantité, dans un lot à part.</translation>
    </message>
    <message>
        <source>Every batch of this lot, in any product, now and later.</source>
        <translation>Tout ce lot fournisseur, dans tout article, maintenant et plus tard.</translation>
    </message>
    <message>
        <source>That of a whole lot.</source>
        <translation>Celui de tout un lot fournisseur.</translation>
    </message>
    <message>
        <source>Start a stocktake. Work goes on meanwhile.</source>
        <translation>Commencer un inventaire. Le travail continue pendant ce temps.</translation>
    </message>
    <message>
        <source>Only the locations that begin so.</source>
        <translation>Seulement les emplacements qui commencent ainsi.</translation>
    </message>
    <message>
        <source>The first location.</source>
        <translation>Le premier emplacement.</translation>
    </message>
    <message>
        <source>The last location.</source>
        <translation>Le dernier emplacement.</translation>
    </message>
    <message>
        <source>Only this product. Repeat it for several.</source>
        <translation>Seulement cet article. À répéter pour plusieurs.</translation>
    </message>
    <message>
        <source>Do not show those who count what the books say.</source>
        <translation>Ne pas montrer le stock théorique à ceux qui comptent.</translation>
    </message>
    <message>
        <source>Say how many lie in a location now.</source>
        <translation>Indiquer combien il y en a maintenant dans un emplacement.</translation>
    </message>
    <message>
        <source>Where they were counted.</source>
        <translation>L’emplacement compté.</translation>
    </message>
    <message>
        <source>Book a stocktake&apos;s differences, and close it.</source>
        <translation>Comptabiliser les écarts d’un inventaire, et le clore.</translation>
    </message>
    <message>
        <source>What becomes of stock that was not counted.</source>
        <translation>Ce que devient le stock non compté.</translation>
    </message>
    <message>
        <source>Close a stocktake, and book nothing.</source>
        <translation>Clore un inventaire sans rien comptabiliser.</translation>
    </message>
    <message>
        <source>Print what is still to be counted, or counted again.</source>
        <translation>Imprimer ce qui reste à compter ou à recompter.</translation>
    </message>
    <message>
        <source>The status “%1” can have only one meaning.</source>
        <translation>Le statut «&#xa0;%1&#xa0;» ne peut avoir qu’un seul sens.</translation>
    </message>
    <message>
        <source>Give %1, or --map %2= to read none.</source>
        <translation>Indiquez %1, ou --map %2= pour n’en lire aucune.</translation>
    </message>
    <message>
        <source>A status that means that the row is still open.</source>
        <translation>Un statut qui signifie que la ligne est encore ouverte.</translation>
    </message>
    <message>
        <source>A status that means that it was shipped or received.</source>
        <translation>Un statut qui signifie qu’elle a été expédiée ou reçue.</translation>
    </message>
    <message>
        <source>A status that means that it was cancelled.</source>
        <translation>Un statut qui signifie qu’elle a été annulée.</translation>
    </message>
    <message>
        <source>A row with no order or reference belongs to the one above.</source>
        <translation>Une ligne sans commande ni référence appartient à celle du dessus.</translation>
    </message>
    <message>
        <source>Give --open VALUE, --closed VALUE or --cancelled VALUE for each, or --map status= to read none.</source>
        <translation>Indiquez --open VALUE, --closed VALUE ou --cancelled VALUE pour chacun, ou --map status= pour n’en lire aucun.</translation>
    </message>
    <message>
        <source>Give --map pack_size=HEADER if it counts packs, or --map pack_size= if pieces.</source>
        <translation>Indiquez --map pack_size=HEADER si elle compte des colis, ou --map pack_size= si elle compte des pièces.</translation>
    </message>
    <message>
        <source>Give --date-order ymd or --date-order mdy.</source>
        <translation>Indiquez --date-order ymd ou --date-order mdy.</translation>
    </message>
    <message numerus="yes">
        <source>Left %Ln file(s) that may not be complete yet.</source>
        <translation>
            <numerusform>%Ln fichier laissé, peut-être incomplet.</numerusform>
            <numerusform>%Ln fichiers laissés, peut-être incomplets.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) could not be imported.</source>
        <translation>
            <numerusform>%Ln fichier non importé.</numerusform>
            <numerusform>%Ln fichiers non importés.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no folder %1. Create it first.</source>
        <translation>Le dossier %1 n’existe pas. Créez-le d’abord.</translation>
    </message>
    <message>
        <source>There is no news “%1”. The ids are in: export news</source>
        <translation>Il n’y a pas d’avis «&#xa0;%1&#xa0;». Les identifiants sont dans&#xa0;: export news</translation>
    </message>
    <message>
        <source>Import the files that arrive in a folder, and write the shop&apos;s.</source>
        <translation>Importer les fichiers qui arrivent dans un dossier, et écrire ceux de la boutique.</translation>
    </message>
    <message>
        <source>Import what is there, and end.</source>
        <translation>Importer ce qui s’y trouve, puis s’arrêter.</translation>
    </message>
    <message>
        <source>Take a file&apos;s news off Attention.</source>
        <translation>Retirer l’avis d’un fichier de À traiter.</translation>
    </message>
    <message>
        <source>Put it back.</source>
        <translation>Le remettre.</translation>
    </message>
    <message>
        <source>With --fill-down, a row with no order or reference belongs to the one above.</source>
        <translation>Avec --fill-down, une ligne sans commande ni référence appartient à celle du dessus.</translation>
    </message>
    <message>
        <source>Set a unit and a pack with change-product SKU --unit NAME --pack NAME=N.</source>
        <translation>Définissez une unité et un conditionnement avec change-product SKU --unit NAME --pack NAME=N.</translation>
    </message>
    <message>
        <source>Set the shelf stock of the products in a stock list.</source>
        <translation>Fixer le stock en rayon des articles d’un état de stock.</translation>
    </message>
    <message>
        <source>Add or change products from a list.</source>
        <translation>Ajouter ou modifier des articles à partir d’une liste.</translation>
    </message>
</context>
<context>
    <name>FindingWords</name>
    <message>
        <source>Batch %1 of %2 is oversold: it has %3, and its lines take %4.</source>
        <translation>Le lot %1 de %2 est survendu&#xa0;: il contient %3 et ses lignes demandent %4.</translation>
    </message>
    <message>
        <source>Batch %1 of %2 shows %3 allocated, but its lines add up to %4.</source>
        <translation>Le lot %1 de %2 indique une quantité affectée de %3, mais ses lignes totalisent %4.</translation>
    </message>
    <message>
        <source>Batch %1 of %2 shows %3 dispatched, but its lines add up to %4.</source>
        <translation>Le lot %1 de %2 indique une quantité expédiée de %3, mais ses lignes totalisent %4.</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is wrongly marked as used up, or as not used up.</source>
        <translation>Le lot %1 de %2 est marqué à tort comme épuisé, ou comme non épuisé.</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is held, but has lines on it.</source>
        <translation>Le lot %1 de %2 est bloqué, mais des lignes y sont affectées.</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is in transit, but lines were dispatched from it.</source>
        <translation>Le lot %1 de %2 est en transit, mais des lignes en ont été expédiées.</translation>
    </message>
    <message>
        <source>Batch %1 of %2 has a quantity of %3, but its history adds up to %4.</source>
        <translation>Le lot %1 de %2 a une quantité de %3, mais son historique totalise %4.</translation>
    </message>
    <message>
        <source>Batch %1 of %2 shows %3 dispatched, but its history adds up to %4.</source>
        <translation>Le lot %1 de %2 indique une quantité expédiée de %3, mais son historique totalise %4.</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is number %3, but only %4 were entered.</source>
        <translation>Le lot %1 de %2 porte le numéro %3, mais le nombre de lots saisis n’est que de %4.</translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 is on a batch that does not exist.</source>
        <translation>La ligne %2 de la commande %1 est affectée à un lot qui n’existe pas.</translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 has an impossible state or quantity.</source>
        <translation>La ligne %2 de la commande %1 a un état ou une quantité impossible.</translation>
    </message>
    <message>
        <source>The parts of order %1&apos;s line of %2 do not make up one line.</source>
        <translation>Les fractions de la ligne %2 de la commande %1 ne forment pas une ligne.</translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 is wrongly marked as finished, or as open.</source>
        <translation>La ligne %2 de la commande %1 est marquée à tort comme soldée, ou comme en cours.</translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 is newer than the last one entered.</source>
        <translation>La ligne %2 de la commande %1 est plus récente que la dernière ligne saisie.</translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 is being picked from a batch in transit.</source>
        <translation>La ligne %2 de la commande %1 est en préparation sur un lot en transit.</translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 is a backorder, although there is room for it.</source>
        <translation>La ligne %2 de la commande %1 est en reliquat, alors que le stock permet de la servir.</translation>
    </message>
    <message>
        <source>Batch or order %1 names a product that does not exist.</source>
        <translation>Le lot ou la commande %1 désigne un article qui n’existe pas.</translation>
    </message>
    <message>
        <source>%1 shows %2 in the warehouse, but its batches add up to %3.</source>
        <translation>%1 indique %2 en entrepôt, mais ses lots totalisent %3.</translation>
    </message>
    <message>
        <source>%1 shows %2 in transit, but its batches add up to %3.</source>
        <translation>%1 indique %2 en transit, mais ses lots totalisent %3.</translation>
    </message>
    <message>
        <source>%1 shows %2 allocated, but its lines add up to %3.</source>
        <translation>%1 indique une quantité affectée de %2, mais ses lignes totalisent %3.</translation>
    </message>
    <message>
        <source>%1 shows %2 backordered, but its lines add up to %3.</source>
        <translation>%1 indique %2 en reliquat, mais ses lignes totalisent %3.</translation>
    </message>
    <message>
        <source>%1 counts its backorders as %2, but has %3.</source>
        <translation>%1 indique un nombre de reliquats de %2, mais en a %3.</translation>
    </message>
    <message>
        <source>%1 is at version %2, but its history ends at %3.</source>
        <translation>%1 est à la version %2, mais son historique s’arrête à %3.</translation>
    </message>
    <message>
        <source>%1 is filed under another spelling than its own.</source>
        <translation>%1 est classé sous une autre orthographe que la sienne.</translation>
    </message>
    <message>
        <source>%1 of %2 is filed under another spelling than its own.</source>
        <translation>%1 de %2 est classé sous une autre orthographe que la sienne.</translation>
    </message>
    <message>
        <source>Order %1 has lines, but no record of its own.</source>
        <translation>La commande %1 a des lignes, mais pas de fiche.</translation>
    </message>
    <message>
        <source>Order %1 has no lines.</source>
        <translation>La commande %1 n’a aucune ligne.</translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 has another customer, date or priority than the order.</source>
        <translation>La ligne de %2 de la commande %1 a un autre client, une autre date ou une autre priorité que la commande.</translation>
    </message>
    <message>
        <source>The history lacks the last change of order %1.</source>
        <translation>La dernière modification de la commande %1 manque dans l’historique.</translation>
    </message>
    <message>
        <source>Batch %1 of %2 has %3 in a location, but its movements there add up to %4.</source>
        <translation>Le lot %1 de %2 compte %3 à un emplacement, mais ses mouvements y totalisent %4.</translation>
    </message>
    <message>
        <source>Batch %1 of %2 shows %3 dispatched, but its dispatches add up to %4.</source>
        <translation>Le lot %1 de %2 indique %3 expédiés, mais ses expéditions totalisent %4.</translation>
    </message>
    <message>
        <source>The stock card of %1 shows a balance of %2, where its movements add up to %3.</source>
        <translation>La fiche de stock de %1 indique un solde de %2, là où ses mouvements totalisent %3.</translation>
    </message>
    <message>
        <source>Dispatch %1 lacks its entry in the history, its order or its goods.</source>
        <translation>Il manque à l’expédition %1 son entrée dans l’historique, sa commande ou ses marchandises.</translation>
    </message>
    <message>
        <source>The settings are at version %1, but their history ends at %2.</source>
        <translation>Les paramètres sont à la version %1, mais leur historique s’arrête à %2.</translation>
    </message>
    <message>
        <source>More has come back of dispatch %1 than left with it.</source>
        <translation>Il est revenu de l’expédition %1 plus qu’il n’en est parti.</translation>
    </message>
    <message>
        <source>Batch %1 of %2 has %3 in the warehouse, but its locations add up to %4.</source>
        <translation>Le lot %1 de %2 a %3 en entrepôt, mais ses emplacements totalisent %4.</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is filed under other locations than its own.</source>
        <translation>Le lot %1 de %2 est classé sous d’autres emplacements que les siens.</translation>
    </message>
</context>
<context>
    <name>Label</name>
    <message>
        <source>Batch labels</source>
        <translation>Étiquettes de lot</translation>
    </message>
    <message>
        <source>Lot %1</source>
        <translation>Lot fourn. %1</translation>
    </message>
    <message>
        <source>Expires %1</source>
        <translation>Périme le %1</translation>
    </message>
    <message>
        <source>Batch %1</source>
        <translation>Lot %1</translation>
    </message>
    <message>
        <source>Location labels</source>
        <translation>Étiquettes d’emplacement</translation>
    </message>
</context>
<context>
    <name>OrderReports</name>
    <message>
        <source>Pick list</source>
        <translation>Bon de préparation</translation>
    </message>
    <message numerus="yes">
        <source>%Ln order(s)</source>
        <translation>
            <numerusform>%Ln commande</numerusform>
            <numerusform>%Ln commandes</numerusform>
        </translation>
    </message>
    <message>
        <source>Printed %1</source>
        <translation>Imprimé le %1</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Article</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Lot</translation>
    </message>
    <message>
        <source>Expiry</source>
        <translation>Péremption</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantité</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>To follow</source>
        <translation>Reste à livrer</translation>
    </message>
    <message>
        <source>Dispatched %1</source>
        <translation>Expédié le %1</translation>
    </message>
    <message>
        <source>Packing slip</source>
        <translation>Bon de livraison</translation>
    </message>
    <message>
        <source>Urgent</source>
        <translation>Urgent</translation>
    </message>
    <message>
        <source>Needed by %1</source>
        <translation>Requise pour le %1</translation>
    </message>
    <message>
        <source>Lot %1</source>
        <translation>Lot fourn. %1</translation>
    </message>
    <message>
        <source>Out of stock</source>
        <translation>Rupture de stock</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>Périmé</translation>
    </message>
    <message>
        <source>Arrives %1</source>
        <translation>Arrive le %1</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>En retard</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Emplacement</translation>
    </message>
    <message>
        <source>Not ready: do not pick</source>
        <translation>Pas prêt&#xa0;: ne pas prélever</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motif</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Commandes</translation>
    </message>
    <message>
        <source>Dispatch no. %1</source>
        <translation>Expédition n° %1</translation>
    </message>
    <message>
        <source>Tracking %1</source>
        <translation>Suivi %1</translation>
    </message>
    <message>
        <source>Customer&apos;s phone: %1</source>
        <translation>Téléphone du client&#xa0;: %1</translation>
    </message>
    <message>
        <source>Customer&apos;s mail: %1</source>
        <translation>E-mail du client&#xa0;: %1</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Remarque</translation>
    </message>
    <message>
        <source>Packing slips</source>
        <translation>Bons de livraison</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>Lot fourn.</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Pour</translation>
    </message>
    <message>
        <source>In packs</source>
        <translation>Conditionnement</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Page %L1 of %L2</source>
        <translation>Page %L1 sur %L2</translation>
    </message>
</context>
<context>
    <name>ScanWording</name>
    <message>
        <source>Now scan the label’s barcode that begins with (01) or (02).</source>
        <translation>Scannez maintenant le code-barres de l’étiquette qui commence par (01) ou (02).</translation>
    </message>
    <message>
        <source>Counted already: this is pallet or carton %1 again.</source>
        <translation>Déjà compté&#xa0;: c’est de nouveau la palette ou le carton %1.</translation>
    </message>
    <message>
        <source>Wrong item: “%1” is not on this list.</source>
        <translation>Mauvais article&#xa0;: «&#xa0;%1&#xa0;» n’est pas sur cette liste.</translation>
    </message>
    <message>
        <source>No product has the barcode “%1”. You can add %2 to a product’s settings.</source>
        <translation>Aucun article n’a le code-barres «&#xa0;%1&#xa0;». Vous pouvez ajouter %2 aux paramètres d’un article.</translation>
    </message>
    <message>
        <source>No order, shipment, batch or product has the code “%1”.</source>
        <translation>Le code «&#xa0;%1&#xa0;» ne correspond à aucune commande, aucun arrivage, lot ou article.</translation>
    </message>
    <message>
        <source>%1 is on this list in several lots. Scan its lot or its batch label, or type the number in its row.</source>
        <translation>%1 figure sur cette liste sous plusieurs lots fournisseur. Scannez son lot fournisseur ou son étiquette de lot, ou saisissez la quantité sur sa ligne.</translation>
    </message>
    <message>
        <source>Wrong batch: this list wants %1 of batch %2.</source>
        <translation>Mauvais lot&#xa0;: cette liste demande %1 du lot %2.</translation>
    </message>
    <message>
        <source>Expired: by its label, this %1 was good until %2.</source>
        <translation>Périmé&#xa0;: d’après son étiquette, cet article %1 était valable jusqu’au %2.</translation>
    </message>
    <message>
        <source>Too many: all of %1 is ticked off already.</source>
        <translation>Excédent&#xa0;: toute la quantité de %1 est déjà pointée.</translation>
    </message>
    <message>
        <source>Too many: this label is for %1 of %2, more than the list still needs.</source>
        <extracomment>%1 is a quantity, and %2 a SKU.</extracomment>
        <translation>Excédent&#xa0;: cette étiquette porte sur %1 × %2, soit plus qu’il n’en reste à pointer.</translation>
    </message>
    <message>
        <source>%1: %2 of %3.</source>
        <extracomment>A SKU, how many are counted, and how many are expected.</extracomment>
        <translation>%1&#xa0;: %2 sur %3.</translation>
    </message>
    <message>
        <source>Wrong lot: this %1 is of lot %2, and the list wants lot %3.</source>
        <translation>Mauvais lot fournisseur&#xa0;: cet article %1 vient du lot fournisseur %2, et la liste demande le %3.</translation>
    </message>
    <message>
        <source>If the label says otherwise, set the scanner to send the group separator (GS).</source>
        <translation>Si l’étiquette indique autre chose, réglez la douchette pour qu’elle envoie le séparateur de groupe (GS).</translation>
    </message>
    <message>
        <source>Cannot read “%1”: field (%2) has a wrong check digit.</source>
        <translation>Impossible de lire «&#xa0;%1&#xa0;»&#xa0;: la clé de contrôle du champ (%2) est fausse.</translation>
    </message>
    <message>
        <source>Cannot read “%1”: field (%2) is not a date.</source>
        <translation>Impossible de lire «&#xa0;%1&#xa0;»&#xa0;: le champ (%2) n’est pas une date.</translation>
    </message>
    <message>
        <source>Cannot read “%1”: field (%2) is too long. Set the scanner to send the group separator (GS).</source>
        <translation>Impossible de lire «&#xa0;%1&#xa0;»&#xa0;: le champ (%2) est trop long. Réglez la douchette pour qu’elle envoie le séparateur de groupe (GS).</translation>
    </message>
    <message>
        <source>Cannot read “%1”: it is not a GS1 label.</source>
        <translation>Impossible de lire «&#xa0;%1&#xa0;»&#xa0;: ce n’est pas une étiquette GS1.</translation>
    </message>
    <message>
        <source>Cannot read “%1”: field (%2) is incomplete or damaged.</source>
        <translation>Impossible de lire «&#xa0;%1&#xa0;»&#xa0;: le champ (%2) est incomplet ou endommagé.</translation>
    </message>
    <message>
        <source>The scanner seems set to a US keyboard, and this computer to a German one.</source>
        <translation>La douchette semble réglée sur un clavier américain, et cet ordinateur sur un clavier allemand.</translation>
    </message>
    <message>
        <source>The scanner seems set to a US keyboard, and this computer to a French one.</source>
        <translation>La douchette semble réglée sur un clavier américain, et cet ordinateur sur un clavier français.</translation>
    </message>
    <message>
        <source>The scanner seems set to a US keyboard, and this computer to a Spanish one.</source>
        <translation>La douchette semble réglée sur un clavier américain, et cet ordinateur sur un clavier espagnol.</translation>
    </message>
    <message>
        <source>The scanner seems set to a US keyboard, and this computer to a Russian one.</source>
        <translation>La douchette semble réglée sur un clavier américain, et cet ordinateur sur un clavier russe.</translation>
    </message>
    <message>
        <source>The barcode may say “%1”. Set the scanner to this computer’s layout.</source>
        <translation>Le code-barres est peut-être «&#xa0;%1&#xa0;». Réglez la douchette sur la disposition de clavier de cet ordinateur.</translation>
    </message>
    <message>
        <source>%1: %2 counted, and only %3 expected.</source>
        <translation>%1&#xa0;: comptage de %2, pour une quantité attendue de %3 seulement.</translation>
    </message>
    <message>
        <source>This is the right batch. Now count what it holds.</source>
        <translation>C’est le bon lot. Comptez maintenant son contenu.</translation>
    </message>
</context>
<context>
    <name>StockReports</name>
    <message>
        <source>Location</source>
        <translation>Emplacement</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>Lot fourn.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Attendu</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>Compté</translation>
    </message>
    <message>
        <source>Found besides</source>
        <translation>Trouvé en plus</translation>
    </message>
    <message>
        <source>Stocktake</source>
        <translation>Inventaire</translation>
    </message>
    <message>
        <source>Printed %1</source>
        <translation>Imprimé le %1</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Article</translation>
    </message>
    <message>
        <source>In packs</source>
        <translation>Conditionnement</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantité</translation>
    </message>
    <message>
        <source>Purchase order</source>
        <translation>Bon de commande</translation>
    </message>
    <message>
        <source>Ordered %1</source>
        <translation>Commandé le %1</translation>
    </message>
    <message>
        <source>Needed by %1</source>
        <translation>Requise pour le %1</translation>
    </message>
</context>
<context>
    <name>SupplyPainter</name>
    <message>
        <source>Today</source>
        <translation>Aujourd’hui</translation>
    </message>
    <message>
        <source>Here</source>
        <translation>Sur place</translation>
    </message>
    <message>
        <source>d MMM</source>
        <extracomment>A QDate format: a day of this year, under a bar of a chart.</extracomment>
        <translation>d MMM</translation>
    </message>
    <message>
        <source>Order lines</source>
        <translation>Lignes de commande</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Disponible</translation>
    </message>
    <message>
        <source>Held or expired</source>
        <translation>Bloqué ou périmé</translation>
    </message>
</context>
<context>
    <name>SupplyWords</name>
    <message>
        <source>%1 of %2 allocated.</source>
        <extracomment>A part and the whole, both quantities.</extracomment>
        <translation>Affecté&#xa0;: %1 sur %2.</translation>
    </message>
    <message>
        <source>Held: %1</source>
        <translation>Bloqué&#xa0;: %1</translation>
    </message>
    <message>
        <source>Unusable: its expiry is %1.</source>
        <translation>Inutilisable&#xa0;: sa date de péremption est le %1.</translation>
    </message>
    <message>
        <source>%1 free.</source>
        <translation>Disponible&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Order %1 has %2 of batch %3.</source>
        <translation>La commande %1 a %2 sur le lot %3.</translation>
    </message>
    <message>
        <source>Order %1 is short of %2.</source>
        <translation>Il manque %2 à la commande %1.</translation>
    </message>
    <message>
        <source>Needed by %1.</source>
        <translation>Requise pour le %1.</translation>
    </message>
    <message>
        <source>Urgent.</source>
        <translation>Urgent.</translation>
    </message>
    <message numerus="yes">
        <source>%1 short, for %Ln line(s).</source>
        <translation>
            <numerusform>Il manque %1, pour %Ln ligne.</numerusform>
            <numerusform>Il manque %1, pour %Ln lignes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Batch %1 is in the warehouse.</source>
        <translation>Le lot %1 est en entrepôt.</translation>
    </message>
    <message>
        <source>Batch %1 is overdue since %2.</source>
        <translation>Le lot %1 est en retard depuis le %2.</translation>
    </message>
    <message>
        <source>Batch %1 arrives on %2.</source>
        <translation>Le lot %1 arrive le %2.</translation>
    </message>
</context>
<context>
    <name>Words</name>
    <message>
        <source>Changed batch %1 of %2 to %3, due %4</source>
        <translation>Lot %1 de %2 passé à %3, attendu le %4</translation>
    </message>
    <message>
        <source>Changed the ETA of batch %1 of %2 to %3</source>
        <translation>Date d’arrivée du lot %1 de %2 fixée au %3</translation>
    </message>
    <message>
        <source>Changed batch %1 of %2 to %3</source>
        <translation>Lot %1 de %2 passé à %3</translation>
    </message>
    <message>
        <source>Changed batch %1 of %2</source>
        <translation>Lot %1 de %2 modifié</translation>
    </message>
    <message>
        <source>Undid a change</source>
        <translation>Modification défaite</translation>
    </message>
    <message>
        <source>Undid “%1”</source>
        <translation>Modification «&#xa0;%1&#xa0;» défaite</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <extracomment>An action, then its reason, location or the like.</extracomment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The file had nothing new.</source>
        <translation>Le fichier ne contenait rien de nouveau.</translation>
    </message>
    <message numerus="yes">
        <source>Imported %Ln line(s): %1 placed, %2 backordered.</source>
        <translation>
            <numerusform>%Ln ligne importée&#xa0;: %1 avec un lot, %2 en reliquat.</numerusform>
            <numerusform>%Ln lignes importées&#xa0;: %1 avec un lot, %2 en reliquat.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Imported %Ln batch(es).</source>
        <translation>
            <numerusform>%Ln lot importé.</numerusform>
            <numerusform>%Ln lots importés.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changed %Ln line(s).</source>
        <translation>
            <numerusform>%Ln ligne modifiée.</numerusform>
            <numerusform>%Ln lignes modifiées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changed %Ln batch(es).</source>
        <translation>
            <numerusform>%Ln lot modifié.</numerusform>
            <numerusform>%Ln lots modifiés.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is on batch %1.</source>
        <translation>La ligne est affectée au lot %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) now has a batch.</source>
        <translation>
            <numerusform>%Ln ligne a maintenant un lot.</numerusform>
            <numerusform>%Ln lignes ont maintenant un lot.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) moved to another batch.</source>
        <translation>
            <numerusform>%Ln ligne a changé de lot.</numerusform>
            <numerusform>%Ln lignes ont changé de lot.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) went on backorder.</source>
        <translation>
            <numerusform>%Ln ligne est passée en reliquat.</numerusform>
            <numerusform>%Ln lignes sont passées en reliquat.</numerusform>
        </translation>
    </message>
    <message>
        <source>Added batch %1 with %3 of %2</source>
        <extracomment>%3 is a quantity, and %2 a SKU.</extracomment>
        <translation>Lot %1 ajouté avec %3 × %2</translation>
    </message>
    <message>
        <source>Cancelled batch %1 of %2</source>
        <translation>Lot %1 de %2 annulé</translation>
    </message>
    <message>
        <source>Moved shipment %1 to %2</source>
        <translation>Arrivage %1 replanifié au %2</translation>
    </message>
    <message>
        <source>Entered %3 of %2 for order %1</source>
        <extracomment>%3 is a quantity, and %2 a SKU.</extracomment>
        <translation>Saisie de %3 × %2 pour la commande %1</translation>
    </message>
    <message>
        <source>Entered order %1</source>
        <translation>Commande %1 saisie</translation>
    </message>
    <message>
        <source>Changed order %1</source>
        <translation>Commande %1 modifiée</translation>
    </message>
    <message>
        <source>Cancelled order %1</source>
        <translation>Commande %1 annulée</translation>
    </message>
    <message>
        <source>Amended %2 in order %1 to %3</source>
        <translation>Ligne %2 de la commande %1 passée à %3</translation>
    </message>
    <message>
        <source>Reallocated %2 in order %1</source>
        <translation>Ligne %2 de la commande %1 réaffectée</translation>
    </message>
    <message>
        <source>Cancelled %2 in order %1</source>
        <translation>Ligne %2 de la commande %1 annulée</translation>
    </message>
    <message>
        <source>Moved %2 in order %1 to a chosen batch</source>
        <translation>Ligne %2 de la commande %1 déplacée vers un lot choisi</translation>
    </message>
    <message>
        <source>Gave %2 in order %1 another order&apos;s place</source>
        <translation>Place d’une autre commande donnée à la ligne %2 de la commande %1</translation>
    </message>
    <message>
        <source>Received batch %1 of %2</source>
        <translation>Lot %1 de %2 réceptionné</translation>
    </message>
    <message>
        <source>Received shipment %1</source>
        <translation>Arrivage %1 réceptionné</translation>
    </message>
    <message>
        <source>Started picking %1</source>
        <translation>Préparation de %1 lancée</translation>
    </message>
    <message>
        <source>Put order %1 back</source>
        <translation>Commande %1 remise en stock</translation>
    </message>
    <message>
        <source>Dispatched order %1</source>
        <translation>Commande %1 expédiée</translation>
    </message>
    <message>
        <source>Counted %3 in batch %1 of %2</source>
        <translation>Lot %1 de %2 compté à %3</translation>
    </message>
    <message>
        <source>Changed the location of batch %1 of %2</source>
        <translation>Emplacement du lot %1 de %2 modifié</translation>
    </message>
    <message>
        <source>Put batch %1 of %2 on hold</source>
        <translation>Lot %1 de %2 bloqué</translation>
    </message>
    <message>
        <source>Released batch %1 of %2</source>
        <translation>Lot %1 de %2 débloqué</translation>
    </message>
    <message>
        <source>Changed the settings of %1</source>
        <translation>Paramètres de %1 modifiés</translation>
    </message>
    <message>
        <source>Changed the settings of several products</source>
        <translation>Paramètres de plusieurs articles modifiés</translation>
    </message>
    <message>
        <source>Rebalanced %1</source>
        <translation>Article %1 rééquilibré</translation>
    </message>
    <message>
        <source>Rebalanced several products</source>
        <translation>Plusieurs articles rééquilibrés</translation>
    </message>
    <message>
        <source>Imported shipments from %1</source>
        <translation>Arrivages importés de %1</translation>
    </message>
    <message>
        <source>Imported orders from %1</source>
        <translation>Commandes importées de %1</translation>
    </message>
    <message>
        <source>Nothing needed to change.</source>
        <translation>Il n’y avait rien à modifier.</translation>
    </message>
    <message>
        <source>%1.</source>
        <extracomment>Ends a sentence.</extracomment>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Only a warehouse on a PostgreSQL server has roles.</source>
        <translation>Seul un entrepôt sur un serveur PostgreSQL a des rôles.</translation>
    </message>
    <message>
        <source>Only a manager may change roles, and %1 is not one.</source>
        <translation>Seul un responsable peut modifier les rôles, et %1 ne l’est pas.</translation>
    </message>
    <message>
        <source>The server has no login “%1”. Check its spelling and letter case, or ask the server&apos;s administrator to create it.</source>
        <translation>Le serveur n’a pas d’identifiant «&#xa0;%1&#xa0;». Vérifiez l’orthographe et les majuscules, ou demandez à l’administrateur du serveur de le créer.</translation>
    </message>
    <message>
        <source>%1 has no role in this warehouse.</source>
        <translation>%1 n’a aucun rôle dans cet entrepôt.</translation>
    </message>
    <message>
        <source>%1 owns the database or the server, and so is always a manager.</source>
        <translation>%1 est propriétaire de la base ou du serveur, et a donc toujours le rôle de responsable.</translation>
    </message>
    <message>
        <source>%1 has a higher role through a group on the server. Ask the server&apos;s administrator to change that first.</source>
        <translation>%1 tient un rôle supérieur d’un groupe du serveur. Demandez d’abord à l’administrateur du serveur de changer cela.</translation>
    </message>
    <message>
        <source>Only the database&apos;s owner may restore a backup, and %1 is not.</source>
        <translation>Seul le propriétaire de la base peut restaurer une sauvegarde, et %1 ne l’est pas.</translation>
    </message>
    <message>
        <source>%1 is the warehouse itself. Choose another name for the backup.</source>
        <translation>%1 est l’entrepôt lui-même. Choisissez un autre nom pour la sauvegarde.</translation>
    </message>
    <message>
        <source>%1 is a warehouse that is in use, not a backup. Choose another file.</source>
        <translation>%1 est un entrepôt en service, et non une sauvegarde. Choisissez un autre fichier.</translation>
    </message>
    <message>
        <source>%1 exists and is not an Allot backup, so it has been left as it is. Choose another name.</source>
        <translation>%1 existe et n’est pas une sauvegarde Allot&#xa0;; ce fichier a donc été laissé tel quel. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>Viewer</source>
        <translation>Lecteur</translation>
    </message>
    <message>
        <source>Clerk</source>
        <translation>Magasinier</translation>
    </message>
    <message>
        <source>Manager</source>
        <translation>Responsable</translation>
    </message>
    <message>
        <source>A viewer sees everything and changes nothing.</source>
        <translation>Un lecteur voit tout et ne modifie rien.</translation>
    </message>
    <message>
        <source>A clerk enters orders, imports files and does warehouse work.</source>
        <translation>Un magasinier saisit les commandes, importe les fichiers et effectue les opérations d’entrepôt.</translation>
    </message>
    <message>
        <source>A manager does a clerk&apos;s work, changes product settings and grants roles.</source>
        <translation>Un responsable fait le travail d’un magasinier, modifie les paramètres des articles et attribue les rôles.</translation>
    </message>
    <message>
        <source>The backup %1 does not exist.</source>
        <translation>La sauvegarde %1 n’existe pas.</translation>
    </message>
    <message>
        <source>%1 is not an Allot backup. Nothing was restored.</source>
        <translation>%1 n’est pas une sauvegarde Allot. Rien n’a été restauré.</translation>
    </message>
    <message>
        <source>The backup %1 is damaged, so nothing was restored. Try an older one.</source>
        <translation>La sauvegarde %1 est endommagée&#xa0;; rien n’a été restauré. Essayez-en une plus ancienne.</translation>
    </message>
    <message>
        <source>%1 is on a network share, where a second computer or a dropped connection can damage it. To share a warehouse, move it to a PostgreSQL server.</source>
        <translation>%1 est sur un partage réseau, où un second ordinateur ou une coupure de connexion peut l’endommager. Pour partager un entrepôt, transférez-le sur un serveur PostgreSQL.</translation>
    </message>
    <message>
        <source>Order %1 has no line for %2.</source>
        <translation>La commande %1 n’a pas de ligne pour %2.</translation>
    </message>
    <message>
        <source>Order %1 already has a line for %3 of %2. Amend that line to change its quantity.</source>
        <extracomment>%3 is a quantity, and %2 a SKU.</extracomment>
        <translation>La commande %1 a déjà une ligne de %3 × %2. Modifiez cette ligne pour en changer la quantité.</translation>
    </message>
    <message>
        <source>The line for %2 in order %1 is cancelled.</source>
        <translation>La ligne %2 de la commande %1 est annulée.</translation>
    </message>
    <message>
        <source>The line for %2 in order %1 has been dispatched, and can no longer change.</source>
        <translation>La ligne %2 de la commande %1 a été expédiée et ne peut plus être modifiée.</translation>
    </message>
    <message>
        <source>%3 of %2 have already left for order %1, so the quantity must be more than that. To drop the rest, cancel the line.</source>
        <extracomment>%3 is a quantity, and %2 a SKU.</extracomment>
        <translation>La commande %1 a déjà donné lieu à l’expédition de %3 × %2&#xa0;: la quantité doit donc être supérieure. Pour abandonner le reste, annulez la ligne.</translation>
    </message>
    <message>
        <source>No batch can take the %3 of %2 for order %1. The line stays where it is.</source>
        <extracomment>%3 is a quantity, and %2 a SKU.</extracomment>
        <translation>Aucun lot ne peut servir %3 × %2 pour la commande %1. La ligne reste où elle est.</translation>
    </message>
    <message>
        <source>The line for %2 in order %1 is on no batch, so it has no place to give.</source>
        <translation>La ligne %2 de la commande %1 n’est affectée à aucun lot&#xa0;; elle n’a donc pas de place à céder.</translation>
    </message>
    <message>
        <source>Somebody has changed the line for %2 in order %1 meanwhile: it is now for %3. Nothing was overwritten.</source>
        <translation>Quelqu’un a modifié entre-temps la ligne %2 de la commande %1&#xa0;: sa quantité est maintenant de %3. Rien n’a été écrasé.</translation>
    </message>
    <message>
        <source>There is no batch %1 of %2.</source>
        <translation>Il n’y a pas de lot %1 de %2.</translation>
    </message>
    <message>
        <source>Batch %1 of %2 already exists, with a quantity of %3. Change that batch, or use another reference.</source>
        <translation>Le lot %1 de %2 existe déjà, avec une quantité de %3. Modifiez ce lot ou utilisez une autre référence.</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is still in transit. Receive it first.</source>
        <translation>Le lot %1 de %2 est encore en transit. Réceptionnez-le d’abord.</translation>
    </message>
    <message>
        <source>Batch %1 of %2 has already been received: it is in the warehouse.</source>
        <translation>Le lot %1 de %2 a déjà été réceptionné&#xa0;: il est en entrepôt.</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is cancelled.</source>
        <translation>Le lot %1 de %2 est annulé.</translation>
    </message>
    <message>
        <source>Batch %1 of %2 cannot be smaller than the %3 that have been dispatched from it.</source>
        <translation>Le lot %1 de %2 ne peut pas être inférieur à la quantité déjà expédiée, soit %3.</translation>
    </message>
    <message>
        <source>Batch %1 of %2 has room for only %3.</source>
        <translation>Le disponible du lot %1 de %2 n’est que de %3.</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is on hold, and takes no lines until it is released.</source>
        <translation>Le lot %1 de %2 est bloqué et n’accepte aucune ligne avant son déblocage.</translation>
    </message>
    <message>
        <source>Batch %1 of %2 has expired, or will have when it arrives.</source>
        <translation>Le lot %1 de %2 est périmé, ou le sera à son arrivée.</translation>
    </message>
    <message>
        <source>All %3 of batch %1 of %2 were counted in, so there is no rest to give a date.</source>
        <translation>Le lot %1 de %2 a été reçu en totalité (%3)&#xa0;: il n’y a pas de solde à dater.</translation>
    </message>
    <message>
        <source>Give a reason for this change to batch %1 of %2.</source>
        <translation>Indiquez le motif de cette modification du lot %1 de %2.</translation>
    </message>
    <message>
        <source>Somebody has changed batch %1 of %2 meanwhile: its quantity is now %3. Nothing was overwritten.</source>
        <translation>Quelqu’un a modifié entre-temps le lot %1 de %2&#xa0;: sa quantité est maintenant de %3. Rien n’a été écrasé.</translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>et %Ln de plus</numerusform>
            <numerusform>et %Ln de plus</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2, due %3)</source>
        <translation>%1 (%2, attendu le %3)</translation>
    </message>
    <message>
        <source>%1 (%2, in the warehouse)</source>
        <translation>%1 (%2, en entrepôt)</translation>
    </message>
    <message>
        <source>%1 of %2: still in transit</source>
        <extracomment>%1 is a quantity, and %2 a SKU.</extracomment>
        <translation>%1 × %2&#xa0;: encore en transit</translation>
    </message>
    <message>
        <source>%1 of %2: on an expired batch</source>
        <extracomment>%1 is a quantity, and %2 a SKU.</extracomment>
        <translation>%1 × %2&#xa0;: sur un lot périmé</translation>
    </message>
    <message>
        <source>%1 of %2: backordered</source>
        <extracomment>%1 is a quantity, and %2 a SKU.</extracomment>
        <translation>%1 × %2&#xa0;: en reliquat</translation>
    </message>
    <message>
        <source>There is no order %1.</source>
        <translation>Il n’y a pas de commande %1.</translation>
    </message>
    <message>
        <source>Order %1 needs at least one line.</source>
        <translation>La commande %1 doit avoir au moins une ligne.</translation>
    </message>
    <message>
        <source>Order %1 has no open lines: all are dispatched or cancelled.</source>
        <translation>La commande %1 n’a aucune ligne en cours&#xa0;: toutes sont expédiées ou annulées.</translation>
    </message>
    <message>
        <source>Order %1 is not wholly ready (%2).</source>
        <translation>La commande %1 n’est pas entièrement prête (%2).</translation>
    </message>
    <message>
        <source>Nothing of order %1 is ready (%2).</source>
        <translation>Rien n’est prêt dans la commande %1 (%2).</translation>
    </message>
    <message>
        <source>There is no shipment %1.</source>
        <translation>Il n’y a pas d’arrivage %1.</translation>
    </message>
    <message>
        <source>Nothing of shipment %1 is in transit: it has already been received, or was cancelled.</source>
        <translation>Rien n’est en transit dans l’arrivage %1&#xa0;: il a déjà été réceptionné, ou a été annulé.</translation>
    </message>
    <message>
        <source>Shipment %1 has batches due on different days (%2). Say which are meant.</source>
        <translation>L’arrivage %1 comprend des lots attendus à des dates différentes (%2). Précisez lesquels sont visés.</translation>
    </message>
    <message>
        <source>Nothing of shipment %1 is due on that day. It is due on %2.</source>
        <translation>Aucun lot de l’arrivage %1 n’est attendu ce jour-là. Il est attendu le %2.</translation>
    </message>
    <message>
        <source>You have no change left to undo.</source>
        <translation>Vous n’avez plus de modification à défaire.</translation>
    </message>
    <message>
        <source>“%1” records work with real goods. Undoing it needs your confirmation.</source>
        <translation>«&#xa0;%1&#xa0;» correspond à une opération physique sur la marchandise. Il faut votre confirmation pour la défaire.</translation>
    </message>
    <message>
        <source>That is no longer your last change, which is now “%1”.</source>
        <translation>Ce n’est plus votre dernière modification, qui est maintenant «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” cannot be undone, because %2 has changed since.</source>
        <translation>Impossible de défaire «&#xa0;%1&#xa0;», car %2 a changé depuis.</translation>
    </message>
    <message>
        <source>“%1” cannot be undone, because %2 has changed %3 since (“%4”, %5).</source>
        <translation>Impossible de défaire «&#xa0;%1&#xa0;», car %2 a modifié %3 depuis («&#xa0;%4&#xa0;», %5).</translation>
    </message>
    <message numerus="yes">
        <source>Nothing was imported, because of %Ln bad row(s).</source>
        <translation>
            <numerusform>Rien n’a été importé, à cause de %Ln ligne incorrecte.</numerusform>
            <numerusform>Rien n’a été importé, à cause de %Ln lignes incorrectes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Unknown SKU %1: there is no such product.</source>
        <translation>SKU %1 inconnu&#xa0;: cet article n’existe pas.</translation>
    </message>
    <message>
        <source>The quantity must be from %1 to %2, not %3.</source>
        <translation>La quantité doit être comprise entre %1 et %2, et non égale à %3.</translation>
    </message>
    <message>
        <source>%1 is above the order limit of %2, which is %3.</source>
        <translation>La quantité %1 dépasse la limite par commande de %2, qui est de %3.</translation>
    </message>
    <message>
        <source>It is not clear which batch %1 of %2 is meant: %3, or a further one.</source>
        <translation>Impossible de savoir quel lot %1 de %2 est visé&#xa0;: %3, ou un lot supplémentaire.</translation>
    </message>
    <message>
        <source>the database</source>
        <translation>la base de données</translation>
    </message>
    <message>
        <source>Other desks kept changing the same products. Nothing was changed; please try again.</source>
        <translation>D’autres postes modifiaient sans cesse les mêmes articles. Rien n’a été modifié&#xa0;; veuillez réessayer.</translation>
    </message>
    <message>
        <source>Another program has locked %1. Nothing was changed; try again when it has finished.</source>
        <translation>Un autre programme a verrouillé %1. Rien n’a été modifié&#xa0;; réessayez quand il aura terminé.</translation>
    </message>
    <message>
        <source>Stopped. Nothing was changed.</source>
        <translation>Opération arrêtée. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>The connection to %1 was lost. Nothing was changed.</source>
        <translation>La connexion à %1 a été perdue. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>The server was lost during the commit and could not be asked again. Once it is back, the history shows whether the change was saved.</source>
        <translation>La connexion au serveur a été perdue pendant l’enregistrement et n’a pas pu être rétablie. À son retour, l’historique indiquera si la modification a été enregistrée.</translation>
    </message>
    <message>
        <source>Could not reach %1. Check the host and port, the network, and that the server is running.</source>
        <translation>Impossible de joindre %1. Vérifiez l’hôte, le port, le réseau, et que le serveur est démarré.</translation>
    </message>
    <message>
        <source>That is not a database address. Give a file, or postgresql://user@host:port/name. In a password, write @ as %1 and / as %2.</source>
        <translation>Ce n’est pas une adresse de base de données. Indiquez un fichier, ou postgresql://user@host:port/name. Dans un mot de passe, remplacez @ par %1 et / par %2.</translation>
    </message>
    <message>
        <source>The login to %1 was refused. Check the user name and the password.</source>
        <translation>La connexion à %1 a été refusée. Vérifiez l’identifiant et le mot de passe.</translation>
    </message>
    <message>
        <source>Could not make a secure connection to %1. Check the TLS mode and the server&apos;s certificate.</source>
        <translation>Impossible d’établir une connexion sécurisée à %1. Vérifiez le mode TLS et le certificat du serveur.</translation>
    </message>
    <message>
        <source>%1 does not store UTF-8. Create the database with ENCODING UTF8.</source>
        <translation>L’encodage de %1 n’est pas UTF-8. Créez la base avec ENCODING UTF8.</translation>
    </message>
    <message>
        <source>Your login has no role in %1. Ask a manager to grant you one.</source>
        <translation>Votre identifiant n’a aucun rôle dans %1. Demandez à un responsable de vous en attribuer un.</translation>
    </message>
    <message>
        <source>Your role does not permit this. Nothing was changed.</source>
        <translation>Votre rôle ne le permet pas. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Could not change %1, because it is read-only.</source>
        <translation>Impossible de modifier %1, qui est en lecture seule.</translation>
    </message>
    <message>
        <source>Could not open or write %1. Check that its folder exists and that you may write there.</source>
        <translation>Impossible d’ouvrir ou d’écrire %1. Vérifiez que son dossier existe et que vous avez le droit d’y écrire.</translation>
    </message>
    <message>
        <source>Could not write %1: the disk is full, or failed. Nothing was changed.</source>
        <translation>Impossible d’écrire %1&#xa0;: le disque est plein ou défaillant. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>%1 is damaged. It has been left as it is; restore a backup.</source>
        <translation>Le contenu de %1 est endommagé. Il a été laissé tel quel&#xa0;; restaurez une sauvegarde.</translation>
    </message>
    <message>
        <source>%1 is not an Allot database. It has been left as it is.</source>
        <translation>Allot ne reconnaît pas %1 comme l’une de ses bases. Son contenu a été laissé tel quel.</translation>
    </message>
    <message>
        <source>%1 was written by a newer Allot. Update Allot to open it.</source>
        <translation>Une version plus récente d’Allot a écrit %1. Mettez Allot à jour pour l’ouvrir.</translation>
    </message>
    <message>
        <source>%1 is not empty. A backup can only be restored into an empty database.</source>
        <translation>Il y a déjà des données dans %1. Une sauvegarde ne peut être restaurée que dans une base vide.</translation>
    </message>
    <message>
        <source>Something failed in %1, and nothing was changed. The log has the details.</source>
        <translation>Une erreur s’est produite dans %1 et rien n’a été modifié. Les détails sont dans le journal.</translation>
    </message>
    <message>
        <source>The barcode %1 already belongs to %2.</source>
        <translation>Le code-barres %1 appartient déjà à %2.</translation>
    </message>
    <message>
        <source>The stock has changed since the preview, so nothing was done. Check the new preview.</source>
        <translation>Le stock a changé depuis l’aperçu&#xa0;; rien n’a donc été fait. Vérifiez le nouvel aperçu.</translation>
    </message>
    <message>
        <source>Allot ran into a fault of its own, and nothing was changed. The log has the details.</source>
        <translation>Allot a rencontré une erreur interne et rien n’a été modifié. Les détails sont dans le journal.</translation>
    </message>
    <message>
        <source>%1 for order %2</source>
        <translation>%1 pour la commande %2</translation>
    </message>
    <message>
        <source>%1 is good only until %2, so this cannot be dispatched. Reallocate the line.</source>
        <translation>%1 n’est valable que jusqu’au %2&#xa0;: l’expédition est donc impossible. Réaffectez la ligne.</translation>
    </message>
    <message>
        <source>That is late: the order is needed by %1.</source>
        <translation>C’est hors délai&#xa0;: la commande est requise pour le %1.</translation>
    </message>
    <message>
        <source>Why there</source>
        <translation>Pourquoi ce lot</translation>
    </message>
    <message>
        <source>Why it is short</source>
        <translation>Pourquoi elle est en reliquat</translation>
    </message>
    <message>
        <source>There is none in the warehouse, and none on its way.</source>
        <translation>Il n’y a aucun stock en entrepôt, ni en transit.</translation>
    </message>
    <message numerus="yes">
        <source>The line also passes over %Ln more batch(es).</source>
        <translation>
            <numerusform>%Ln autre lot est aussi écarté pour cette ligne.</numerusform>
            <numerusform>%Ln autres lots sont aussi écartés pour cette ligne.</numerusform>
        </translation>
    </message>
    <message>
        <source>What would fill it</source>
        <translation>Ce qui permettrait de la servir</translation>
    </message>
    <message numerus="yes">
        <source>This allows for the %Ln backorder(s) ahead of it in the queue.</source>
        <translation>
            <numerusform>Cela tient compte de %Ln reliquat qui la précède dans la file.</numerusform>
            <numerusform>Cela tient compte des %Ln reliquats qui la précèdent dans la file.</numerusform>
        </translation>
    </message>
    <message>
        <source>What happened to it</source>
        <translation>Ce qui lui est arrivé</translation>
    </message>
    <message numerus="yes">
        <source>The history has %Ln earlier move(s).</source>
        <translation>
            <numerusform>L’historique contient %Ln mouvement antérieur.</numerusform>
            <numerusform>L’historique contient %Ln mouvements antérieurs.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2: %3 (%4)</source>
        <extracomment>A time, a user, what happened to the line, and the change that caused it.</extracomment>
        <translation>%1, %2&#xa0;: %3 (%4)</translation>
    </message>
    <message>
        <source>%1 on backorder.</source>
        <translation>%1 en reliquat.</translation>
    </message>
    <message>
        <source>%1 being picked from %2.</source>
        <translation>%1 en préparation sur %2.</translation>
    </message>
    <message>
        <source>%1 dispatched from %2.</source>
        <translation>Expédition de %1 depuis %2.</translation>
    </message>
    <message>
        <source>%1 cancelled.</source>
        <translation>Annulation de %1.</translation>
    </message>
    <message>
        <source>%1 on %2, which arrives on %3.</source>
        <translation>%1 sur %2, qui arrive le %3.</translation>
    </message>
    <message>
        <source>%1 on %2, which is overdue.</source>
        <translation>%1 sur %2, qui est en retard.</translation>
    </message>
    <message>
        <source>%1 on %2, which is in the warehouse.</source>
        <translation>%1 sur %2, qui est en entrepôt.</translation>
    </message>
    <message>
        <source>Someone placed it there by hand.</source>
        <translation>Quelqu’un l’y a affectée manuellement.</translation>
    </message>
    <message>
        <source>No single batch had room for it, so it was split. Its promise is that of its last part.</source>
        <translation>Aucun lot ne suffisait à lui seul&#xa0;: elle a donc été fractionnée. Son délai est celui de sa dernière fraction.</translation>
    </message>
    <message>
        <source>A placed line stays where it is until someone reallocates it.</source>
        <translation>Une ligne affectée reste sur son lot tant que personne ne la réaffecte.</translation>
    </message>
    <message>
        <source>No other batch can take all of it.</source>
        <translation>Aucun autre lot ne peut la servir en entier.</translation>
    </message>
    <message>
        <source>%1 has room too, but stock in the warehouse goes before stock in transit.</source>
        <translation>%1 suffirait aussi, mais le stock en entrepôt passe avant le stock en transit.</translation>
    </message>
    <message>
        <source>%1 has room too, but arrives later.</source>
        <translation>%1 suffirait aussi, mais arrive plus tard.</translation>
    </message>
    <message>
        <source>%1 has room too, but the stock that expires first goes first.</source>
        <translation>%1 suffirait aussi, mais le stock qui périme en premier sort en premier.</translation>
    </message>
    <message>
        <source>%1 has room too, but was entered later.</source>
        <translation>%1 suffirait aussi, mais a été saisi plus tard.</translation>
    </message>
    <message>
        <source>%1 is on hold: %2</source>
        <translation>%1 est bloqué&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 was good only until %2.</source>
        <translation>%1 n’était valable que jusqu’au %2.</translation>
    </message>
    <message>
        <source>%1 expires on %2, before it arrives.</source>
        <translation>%1 périme le %2, avant son arrivée.</translation>
    </message>
    <message>
        <source>%1 has nothing free.</source>
        <translation>%1 n’a rien de disponible.</translation>
    </message>
    <message>
        <source>%1 has %2 free, the line needs %3.</source>
        <translation>%1 a un disponible de %2, la ligne demande %3.</translation>
    </message>
    <message>
        <source>%1 has room for it now.</source>
        <translation>%1 peut maintenant la servir.</translation>
    </message>
    <message>
        <source>Rebalancing the product would fill it, with no more stock.</source>
        <translation>Rééquilibrer l’article permettrait de la servir, sans stock supplémentaire.</translation>
    </message>
    <message>
        <source>Allowing the product&apos;s lines to be split would fill it, with no more stock.</source>
        <translation>Autoriser le fractionnement des lignes de l’article permettrait de la servir, sans stock supplémentaire.</translation>
    </message>
    <message>
        <source>Releasing %1 would fill it.</source>
        <translation>Débloquer %1 permettrait de la servir.</translation>
    </message>
    <message>
        <source>%1 more on %2 would fill it.</source>
        <translation>Ajouter %1 au lot %2 permettrait de la servir.</translation>
    </message>
    <message>
        <source>A new batch of %1 would fill it.</source>
        <translation>Un nouveau lot de %1 permettrait de la servir.</translation>
    </message>
    <message>
        <source>entered from a file</source>
        <translation>saisie à partir d’un fichier</translation>
    </message>
    <message>
        <source>%1 entered and placed on %2</source>
        <translation>saisie de %1 et affectation à %2</translation>
    </message>
    <message>
        <source>%1 entered as a backorder</source>
        <translation>saisie de %1 en reliquat</translation>
    </message>
    <message>
        <source>%1 cancelled</source>
        <translation>annulation de %1</translation>
    </message>
    <message>
        <source>%1 dispatched from %2</source>
        <translation>expédition de %1 depuis %2</translation>
    </message>
    <message>
        <source>%1 removed</source>
        <translation>suppression de %1</translation>
    </message>
    <message>
        <source>%1 moved from %2 to %3</source>
        <translation>déplacement de %1, de %2 vers %3</translation>
    </message>
    <message>
        <source>%1 came off %2</source>
        <translation>retrait de %1 du lot %2</translation>
    </message>
    <message>
        <source>%1 placed on %2</source>
        <translation>affectation de %1 à %2</translation>
    </message>
    <message>
        <source>%1 backordered</source>
        <translation>passage de %1 en reliquat</translation>
    </message>
    <message>
        <source>“%1” has characters that cannot be read.</source>
        <translation>«&#xa0;%1&#xa0;» contient des caractères illisibles.</translation>
    </message>
    <message>
        <source>“%1…” is too long for a code. The limit is %2 bytes.</source>
        <translation>«&#xa0;%1…&#xa0;» est trop long pour un code. La limite est de %2 octets.</translation>
    </message>
    <message>
        <source>The quantity is empty.</source>
        <translation>La quantité est vide.</translation>
    </message>
    <message>
        <source>The quantity “%1” is not a whole number.</source>
        <translation>La quantité «&#xa0;%1&#xa0;» n’est pas un nombre entier.</translation>
    </message>
    <message>
        <source>The SKU is empty.</source>
        <translation>Le SKU est vide.</translation>
    </message>
    <message>
        <source>The reference is empty.</source>
        <translation>La référence est vide.</translation>
    </message>
    <message>
        <source>The order number is empty.</source>
        <translation>Le numéro de commande est vide.</translation>
    </message>
    <message>
        <source>The barcode is empty.</source>
        <translation>Le code-barres est vide.</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <extracomment>The pattern of a date, as QLocale::toString() reads it.</extracomment>
        <translation>d MMM yyyy</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Immédiat</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>En retard</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>Manquant</translation>
    </message>
    <message>
        <source>The database is missing: %1 does not exist.</source>
        <translation>La base est introuvable : %1 n’existe pas.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>and more</source>
        <extracomment>Ends a list that is cut short.</extracomment>
        <translation>et d’autres</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>%1: the file has no column %2.</source>
        <translation>%1&#xa0;: le fichier n’a pas de colonne %2.</translation>
    </message>
    <message>
        <source>%1: it could be in any of the columns %2.</source>
        <translation>%1&#xa0;: plusieurs colonnes sont possibles, %2.</translation>
    </message>
    <message>
        <source>%1: the column is missing, unless it is %2.</source>
        <translation>%1&#xa0;: la colonne manque, à moins que ce ne soit %2.</translation>
    </message>
    <message>
        <source>%1: the file has no header that names its column.</source>
        <translation>%1&#xa0;: aucun en-tête du fichier ne nomme sa colonne.</translation>
    </message>
    <message>
        <source>%1: the column is missing, or has a header that Allot does not know.</source>
        <translation>%1&#xa0;: la colonne manque, ou porte un en-tête qu’Allot ne connaît pas.</translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln row(s) above the header (%1).</source>
        <translation>
            <numerusform>%Ln ligne ignorée au-dessus de l’en-tête (%1).</numerusform>
            <numerusform>%Ln lignes ignorées au-dessus de l’en-tête (%1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln repeated header(s) (row %1).</source>
        <translation>
            <numerusform>%Ln en-tête répété ignoré (ligne %1).</numerusform>
            <numerusform>%Ln en-têtes répétés ignorés (lignes %1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln total(s) (row %1).</source>
        <translation>
            <numerusform>%Ln total ignoré (ligne %1).</numerusform>
            <numerusform>%Ln totaux ignorés (lignes %1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln note(s) with no SKU or quantity (row %1).</source>
        <translation>
            <numerusform>%Ln note sans SKU ni quantité ignorée (ligne %1).</numerusform>
            <numerusform>%Ln notes sans SKU ni quantité ignorées (lignes %1).</numerusform>
        </translation>
    </message>
    <message>
        <source>Read %1 in column %2 as “%3”, like the rest of that column.</source>
        <translation>Valeur %1 de la colonne %2 lue selon «&#xa0;%3&#xa0;», comme le reste de cette colonne.</translation>
    </message>
    <message>
        <source>Read %1 in column %2 as “%3”, like the file&apos;s other columns.</source>
        <translation>Valeur %1 de la colonne %2 lue selon «&#xa0;%3&#xa0;», comme les autres colonnes du fichier.</translation>
    </message>
    <message>
        <source>Read %1 in column %2 as “%3”, as the profile says.</source>
        <translation>Valeur %1 de la colonne %2 lue selon «&#xa0;%3&#xa0;», comme l’indique le profil.</translation>
    </message>
    <message>
        <source>Used the profile %1.</source>
        <translation>Profil %1 utilisé.</translation>
    </message>
    <message>
        <source>Used no profile, because several have these headers: %1.</source>
        <translation>Aucun profil utilisé, car plusieurs ont ces en-têtes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The file is not UTF-8, and was read as %1. If %2 looks wrong, choose another encoding.</source>
        <translation>Le fichier n’est pas en UTF-8 et a été lu en %1. Si %2 s’affiche mal, choisissez un autre encodage.</translation>
    </message>
    <message>
        <source>Read only the sheet %1.</source>
        <translation>Seule la feuille %1 a été lue.</translation>
    </message>
    <message>
        <source>%1: the value given for all rows replaces column %2.</source>
        <translation>%1&#xa0;: la valeur donnée pour toutes les lignes remplace la colonne %2.</translation>
    </message>
    <message numerus="yes">
        <source>Kept %Ln batch(es) in transit until received (row %1).</source>
        <translation>
            <numerusform>%Ln lot laissé en transit jusqu’à sa réception (ligne %1).</numerusform>
            <numerusform>%Ln lots laissés en transit jusqu’à leur réception (lignes %1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept %Ln batch(es) as received (row %1).</source>
        <translation>
            <numerusform>%Ln lot conservé tel que réceptionné (ligne %1).</numerusform>
            <numerusform>%Ln lots conservés tels que réceptionnés (lignes %1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept %Ln batch(es) as counted (row %1).</source>
        <translation>
            <numerusform>%Ln lot conservé tel que compté (ligne %1).</numerusform>
            <numerusform>%Ln lots conservés tels que comptés (lignes %1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept what has been dispatched, in %Ln row(s) (%1).</source>
        <translation>
            <numerusform>Ce qui a été expédié est conservé, pour %Ln ligne (%1).</numerusform>
            <numerusform>Ce qui a été expédié est conservé, pour %Ln lignes (%1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept what has been cancelled, in %Ln row(s) (%1).</source>
        <translation>
            <numerusform>Ce qui a été annulé le reste, pour %Ln ligne (%1).</numerusform>
            <numerusform>Ce qui a été annulé le reste, pour %Ln lignes (%1).</numerusform>
        </translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Référence</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantité</translation>
    </message>
    <message>
        <source>ETA</source>
        <translation>Date d’arrivée</translation>
    </message>
    <message>
        <source>Product name</source>
        <translation>Nom de l’article</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>Lot fournisseur</translation>
    </message>
    <message>
        <source>Expiry</source>
        <translation>Péremption</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Emplacement</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Client</translation>
    </message>
    <message>
        <source>Needed by</source>
        <translation>Date requise</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorité</translation>
    </message>
    <message>
        <source>year first</source>
        <translation>année en premier</translation>
    </message>
    <message>
        <source>day first</source>
        <translation>jour en premier</translation>
    </message>
    <message>
        <source>month first</source>
        <translation>mois en premier</translation>
    </message>
    <message>
        <source>decimal point, 1,234.5</source>
        <translation>point décimal, 1,234.5</translation>
    </message>
    <message>
        <source>decimal comma, 1.234,5</source>
        <translation>virgule décimale, 1.234,5</translation>
    </message>
    <message>
        <source>semicolon</source>
        <translation>point-virgule</translation>
    </message>
    <message>
        <source>tab</source>
        <translation>tabulation</translation>
    </message>
    <message>
        <source>bar</source>
        <translation>barre verticale</translation>
    </message>
    <message>
        <source>comma</source>
        <translation>virgule</translation>
    </message>
    <message>
        <source>There is no file %1.</source>
        <translation>Le fichier %1 n’existe pas.</translation>
    </message>
    <message>
        <source>Could not read %1. Check that you may open it.</source>
        <translation>Impossible de lire %1. Vérifiez que vous avez le droit de l’ouvrir.</translation>
    </message>
    <message>
        <source>%1 is a folder. Choose a CSV or xlsx file.</source>
        <translation>%1 est un dossier. Choisissez un fichier CSV ou xlsx.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 est vide.</translation>
    </message>
    <message>
        <source>%1 is a compressed archive. Unpack it first.</source>
        <translation>%1 est une archive compressée. Décompressez-la d’abord.</translation>
    </message>
    <message>
        <source>%1 is a PDF. Ask for it as a CSV or xlsx file.</source>
        <translation>%1 est un PDF. Demandez-le au format CSV ou xlsx.</translation>
    </message>
    <message>
        <source>%1 is a picture. Ask for it as a CSV or xlsx file.</source>
        <translation>%1 est une image. Demandez un fichier CSV ou xlsx.</translation>
    </message>
    <message>
        <source>%1 is a web page or an XML file. Open it in a spreadsheet program and save it as xlsx or CSV.</source>
        <translation>%1 est une page web ou un fichier XML. Ouvrez-le dans un tableur et enregistrez-le en xlsx ou CSV.</translation>
    </message>
    <message>
        <source>%1 is not a CSV or xlsx file.</source>
        <translation>%1 n’est pas un fichier CSV ou xlsx.</translation>
    </message>
    <message>
        <source>%1 is a damaged or incomplete workbook. Download or save it again.</source>
        <translation>%1 est un classeur endommagé ou incomplet. Téléchargez-le ou enregistrez-le à nouveau.</translation>
    </message>
    <message>
        <source>There is no encoding %1. Try UTF-8, windows-1252 or Shift_JIS.</source>
        <translation>L’encodage %1 n’existe pas. Essayez UTF-8, windows-1252 ou Shift_JIS.</translation>
    </message>
    <message>
        <source>Row %2 of %1 opens a quote (&quot;) that is never closed.</source>
        <translation>La ligne %2 de %1 ouvre un guillemet (&quot;) qui n’est jamais fermé.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of 1 GB. Split it.</source>
        <translation>%1 dépasse la limite de 1 Go. Scindez-le.</translation>
    </message>
    <message>
        <source>%1 has more than the limit of %2 rows. Split it.</source>
        <translation>%1 dépasse la limite de %2 lignes. Scindez-le.</translation>
    </message>
    <message>
        <source>Row %2 of %1 has more than the limit of %3 columns.</source>
        <translation>La ligne %2 de %1 dépasse la limite de %3 colonnes.</translation>
    </message>
    <message>
        <source>%1 has a cell longer than the limit of 64 KB.</source>
        <translation>%1 contient une cellule qui dépasse la limite de 64 Ko.</translation>
    </message>
    <message>
        <source>Row %2 of %1 has a cell longer than the limit of 64 KB.</source>
        <translation>La ligne %2 de %1 contient une cellule qui dépasse la limite de 64 Ko.</translation>
    </message>
    <message>
        <source>Row %2 of %1 is longer than the limit of %3 MB.</source>
        <translation>La ligne %2 de %1 dépasse la limite de %3 Mo.</translation>
    </message>
    <message>
        <source>%1 unpacks to more than the limit of 1 GB a sheet and %2 MB of text. Split it, or save it as CSV.</source>
        <translation>Une fois décompressé, %1 dépasse la limite de 1 Go par feuille et de %2 Mo de texte. Scindez-le ou enregistrez-le en CSV.</translation>
    </message>
    <message>
        <source>Stopped reading %1.</source>
        <translation>Lecture de %1 arrêtée.</translation>
    </message>
    <message>
        <source>The rows could be on any of the sheets %1.</source>
        <translation>Les lignes peuvent se trouver sur l’une des feuilles %1.</translation>
    </message>
    <message>
        <source>The workbook has no sheet %1, only %2.</source>
        <translation>Le classeur n’a pas de feuille %1, seulement %2.</translation>
    </message>
    <message>
        <source>Row %1, column %2: the date %3 could have the day or the year first.</source>
        <translation>Ligne %1, colonne %2&#xa0;: la date %3 peut commencer par le jour ou par l’année.</translation>
    </message>
    <message>
        <source>Row %1, column %2: the date %3 could have the day or the month first.</source>
        <translation>Ligne %1, colonne %2&#xa0;: la date %3 peut commencer par le jour ou par le mois.</translation>
    </message>
    <message>
        <source>Column %1 mixes dates: %2 in row %3 has the day first, but %4 in row %5 has the month first.</source>
        <translation>La colonne %1 mélange les formats de date&#xa0;: %2 à la ligne %3 commence par le jour, mais %4 à la ligne %5 par le mois.</translation>
    </message>
    <message>
        <source>Row %1, column %2: the mark in %3 could separate thousands or decimals.</source>
        <translation>Ligne %1, colonne %2&#xa0;: le signe dans %3 peut séparer les milliers ou les décimales.</translation>
    </message>
    <message>
        <source>It must not be empty.</source>
        <translation>La valeur ne doit pas être vide.</translation>
    </message>
    <message>
        <source>It is not a number of pieces.</source>
        <translation>Ce n’est pas un nombre de pièces.</translation>
    </message>
    <message>
        <source>A quantity must be a whole number.</source>
        <translation>Une quantité doit être un nombre entier.</translation>
    </message>
    <message>
        <source>A quantity cannot be negative.</source>
        <translation>Une quantité ne peut pas être négative.</translation>
    </message>
    <message>
        <source>A quantity must be at least 1.</source>
        <translation>Une quantité doit être d’au moins 1.</translation>
    </message>
    <message>
        <source>A quantity can be at most %1.</source>
        <translation>Une quantité ne peut pas dépasser %1.</translation>
    </message>
    <message>
        <source>It is not a date. Write it like 2027-03-04.</source>
        <translation>Ce n’est pas une date. Écrivez-la sous la forme 2027-03-04.</translation>
    </message>
    <message>
        <source>A spreadsheet has saved this date as a number. Format the column as dates and save the file again.</source>
        <translation>Un tableur a enregistré cette date comme un nombre. Mettez la colonne au format date et réenregistrez le fichier.</translation>
    </message>
    <message>
        <source>There is no such date.</source>
        <translation>Cette date n’existe pas.</translation>
    </message>
    <message>
        <source>The date is not in the order of day, month and year that was chosen.</source>
        <translation>La date ne suit pas l’ordre choisi pour le jour, le mois et l’année.</translation>
    </message>
    <message>
        <source>A priority must be urgent or normal.</source>
        <translation>La priorité doit être urgent ou normal.</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded this code and lost some of its digits. Format the column as text and enter it again.</source>
        <translation>Un tableur a arrondi ce code et en a perdu des chiffres. Mettez la colonne au format texte et ressaisissez-le.</translation>
    </message>
    <message>
        <source>A spreadsheet has turned this code into a date. Format the column as text and enter it again.</source>
        <translation>Un tableur a converti ce code en date. Mettez la colonne au format texte et ressaisissez-le.</translation>
    </message>
    <message>
        <source>The formula in this cell failed, or was never calculated.</source>
        <translation>La formule de cette cellule a échoué, ou n’a jamais été calculée.</translation>
    </message>
    <message>
        <source>It holds a damaged character, or the encoding is wrong.</source>
        <translation>La valeur contient un caractère endommagé, ou l’encodage est incorrect.</translation>
    </message>
    <message>
        <source>A code must be on one line.</source>
        <translation>Un code doit tenir sur une seule ligne.</translation>
    </message>
    <message>
        <source>A code can be at most %1 bytes long.</source>
        <translation>Un code ne peut pas dépasser %1 octets.</translation>
    </message>
    <message>
        <source>The row has more cells than the header. A value that holds the separator needs quotes around it.</source>
        <translation>La ligne a plus de cellules que l’en-tête. Une valeur qui contient le séparateur doit être entre guillemets.</translation>
    </message>
    <message>
        <source>Row %1, column %2: %3</source>
        <translation>Ligne %1, colonne %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>Row %1, column %2, value %3: %4</source>
        <translation>Ligne %1, colonne %2, valeur %3&#xa0;: %4</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problème</translation>
    </message>
    <message>
        <source>Source row</source>
        <translation>Ligne d’origine</translation>
    </message>
    <message>
        <source>None. Keep this row: a rejected one is added to it.</source>
        <translation>Aucun. Gardez cette ligne&#xa0;: une ligne rejetée s’y ajoute.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1: ignored column %2, because values such as %3 do not fit.</source>
        <translation>%1&#xa0;: colonne %2 ignorée, car des valeurs comme %3 ne conviennent pas.</translation>
    </message>
    <message numerus="yes">
        <source>In the warehouse, having no ETA: %Ln row(s).</source>
        <translation>
            <numerusform>En entrepôt, faute de date d’arrivée&#xa0;: %Ln ligne.</numerusform>
            <numerusform>En entrepôt, faute de date d’arrivée&#xa0;: %Ln lignes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added up %Ln repeated row(s): %1.</source>
        <translation>
            <numerusform>%Ln ligne répétée cumulée&#xa0;: %1.</numerusform>
            <numerusform>%Ln lignes répétées cumulées&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>row %1 to row %2</source>
        <translation>ligne %1 avec ligne %2</translation>
    </message>
    <message numerus="yes">
        <source>Made %Ln further batch(es) for another ETA, expiry or lot: %1.</source>
        <translation>
            <numerusform>%Ln lot supplémentaire créé, car la date d’arrivée, la péremption ou le lot fournisseur diffère&#xa0;: %1.</numerusform>
            <numerusform>%Ln lots supplémentaires créés, car la date d’arrivée, la péremption ou le lot fournisseur diffère&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (row %2)</source>
        <translation>%1 (ligne %2)</translation>
    </message>
    <message>
        <source>The file leaves out %1 × %2 of order %3.</source>
        <translation>Le fichier omet %1 × %2 de la commande %3.</translation>
    </message>
    <message>
        <source>The file leaves out %1 × %2 of shipment %3.</source>
        <translation>Le fichier omet %1 × %2 de l’arrivage %3.</translation>
    </message>
    <message>
        <source>Received %3 of %2 as batch %1</source>
        <extracomment>%3 is a quantity, and %2 a SKU.</extracomment>
        <translation>Lot %1 réceptionné&#xa0;: %3 × %2</translation>
    </message>
    <message>
        <source>Received %3 of %2 as batch %1, with the rest due %4</source>
        <extracomment>%3 is a quantity, %2 a SKU, and %4 a date.</extracomment>
        <translation>Lot %1 réceptionné&#xa0;: %3 × %2, solde attendu le %4</translation>
    </message>
    <message numerus="yes">
        <source>Dispatched %Ln unit(s) of order %1</source>
        <translation>
            <numerusform>Commande %1&#xa0;: %Ln unité expédiée</numerusform>
            <numerusform>Commande %1&#xa0;: %Ln unités expédiées</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %Ln bad row(s).</source>
        <translation>
            <numerusform>%Ln ligne incorrecte ignorée.</numerusform>
            <numerusform>%Ln lignes incorrectes ignorées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) now has a later promise.</source>
        <translation>
            <numerusform>%Ln ligne a désormais un délai plus long.</numerusform>
            <numerusform>%Ln lignes ont désormais un délai plus long.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept what was changed by hand since the last file, in %Ln row(s) (%1).</source>
        <translation>
            <numerusform>Ce qui a été modifié à la main depuis le dernier fichier est conservé, pour %Ln ligne (%1).</numerusform>
            <numerusform>Ce qui a été modifié à la main depuis le dernier fichier est conservé, pour %Ln lignes (%1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Overdue until received, having an ETA in the past: %Ln row(s) (%1).</source>
        <translation>
            <numerusform>En retard jusqu’à réception, la date d’arrivée étant passée&#xa0;: %Ln ligne (%1).</numerusform>
            <numerusform>En retard jusqu’à réception, la date d’arrivée étant passée&#xa0;: %Ln lignes (%1).</numerusform>
        </translation>
    </message>
    <message>
        <source>SKU %1</source>
        <translation>SKU %1</translation>
    </message>
    <message>
        <source>Allot ran out of memory. Nothing was changed. Close other programs, or split a large file.</source>
        <translation>Allot a manqué de mémoire. Rien n’a été modifié. Fermez d’autres programmes, ou scindez un fichier volumineux.</translation>
    </message>
    <message>
        <source>Allot ran out of memory and has to close. Nothing is half saved: the history shows whether your last change was made.</source>
        <translation>Allot a manqué de mémoire et doit se fermer. Rien n’est enregistré à moitié : l’historique indique si votre dernière modification a été faite.</translation>
    </message>
    <message>
        <source>%1: column %2 holds very long text in too many rows, from row %3 on. Only the first %4 bytes of each are kept.</source>
        <translation>%1 : la colonne %2 contient un texte très long dans trop de lignes, à partir de la ligne %3. Seuls les %4 premiers octets de chacun sont conservés.</translation>
    </message>
    <message numerus="yes">
        <source>Cut %Ln text(s) to the %1 characters that a workbook&apos;s cell holds: %2. A CSV file has no such limit.</source>
        <translation>
            <numerusform>%Ln texte a été coupé aux %1 caractères que contient une cellule de classeur : %2. Un fichier CSV n’a pas cette limite.</numerusform>
            <numerusform>%Ln textes ont été coupés aux %1 caractères que contient une cellule de classeur : %2. Un fichier CSV n’a pas cette limite.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 holds changes that this warehouse lacks, and replacing it would lose them. It has been left as it is.</source>
        <translation>%1 contient des modifications absentes de cet entrepôt, que son remplacement ferait perdre. Il a été laissé tel quel.</translation>
    </message>
    <message>
        <source>%1 is damaged or from a newer Allot, and may hold changes that this warehouse lacks. It has been left as it is.</source>
        <translation>%1 est endommagé ou vient d’un Allot plus récent, et peut contenir des modifications absentes de cet entrepôt. Il a été laissé tel quel.</translation>
    </message>
    <message>
        <source>The warehouse was upgraded, and older versions of Allot can no longer use it. A backup from before is in %1.</source>
        <translation>L’entrepôt a été mis à niveau, et les anciennes versions d’Allot ne peuvent plus l’utiliser. Une sauvegarde de l’état précédent se trouve dans %1.</translation>
    </message>
    <message>
        <source>Every login was able to make itself a manager, as happens after a restore without privileges. All roles have been taken away: grant them again.</source>
        <translation>Tout identifiant pouvait se nommer responsable, comme après une restauration sans les privilèges. Tous les rôles ont été retirés : attribuez-les de nouveau.</translation>
    </message>
    <message>
        <source>%1 cancelled the work, and nothing was changed. Ask the server&apos;s administrator whether its statement_timeout is too short.</source>
        <translation>%1 a interrompu le travail, et rien n’a été modifié. Demandez à l’administrateur du serveur si son statement_timeout est trop court.</translation>
    </message>
    <message>
        <source>%1 holds no warehouse yet. Only the database&apos;s owner can set one up: with “Connect to a server”, or by granting a role.</source>
        <translation>%1 ne contient pas encore d’entrepôt. Seul le propriétaire de la base peut en créer un : avec « Se connecter à un serveur », ou en attribuant un rôle.</translation>
    </message>
    <message>
        <source>%1 is in the format of an older Allot. Its owner must open it once with this version, which upgrades it.</source>
        <translation>%1 est au format d’un Allot plus ancien. Son propriétaire doit l’ouvrir une fois avec cette version, ce qui le met à niveau.</translation>
    </message>
    <message>
        <source>%1 is a warehouse or another database, or a part of one, so it has been left as it is. Choose another name.</source>
        <translation>%1 est un entrepôt ou une autre base de données, ou en fait partie ; il a donc été laissé tel quel. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>Another program changed %1 while it was being read, so the result cannot be trusted. The warehouse is not damaged; try again.</source>
        <translation>Un autre programme a modifié %1 pendant sa lecture ; le résultat n’est donc pas fiable. L’entrepôt n’est pas endommagé ; réessayez.</translation>
    </message>
    <message>
        <source>Renamed order %1</source>
        <translation>Commande %1 renommée</translation>
    </message>
    <message>
        <source>Renamed order %1 to %2</source>
        <translation>Commande %1 renommée en %2</translation>
    </message>
    <message>
        <source>Changed the warehouse&apos;s settings</source>
        <translation>Paramètres de l’entrepôt modifiés</translation>
    </message>
    <message>
        <source>There is already another order %1. Rename that one first, or choose another id.</source>
        <translation>Il existe déjà une autre commande %1. Renommez d’abord celle-ci, ou choisissez un autre numéro.</translation>
    </message>
    <message>
        <source>order %1</source>
        <extracomment>As in &quot;…because Ann has changed order SO-17 since&quot;.</extracomment>
        <translation>la commande %1</translation>
    </message>
    <message>
        <source>the warehouse&apos;s set-up</source>
        <extracomment>As in &quot;…because Ann has changed the warehouse&apos;s set-up since&quot;.</extracomment>
        <translation>la configuration de l’entrepôt</translation>
    </message>
    <message>
        <source>There is no time zone “%1”. Give a name such as Europe/Paris or Asia/Tokyo.</source>
        <translation>Le fuseau horaire «&#xa0;%1&#xa0;» n’existe pas. Indiquez un nom tel que Europe/Paris ou Asia/Tokyo.</translation>
    </message>
    <message>
        <source>Every login may create tables and functions in the warehouse&apos;s schema. Have the server&apos;s administrator run: %1</source>
        <translation>Tout identifiant peut créer des tables et des fonctions dans le schéma de l’entrepôt. Demandez à l’administrateur du serveur d’exécuter : %1</translation>
    </message>
    <message>
        <source>The tables belong to %1, who does not own the database. Have the server&apos;s administrator hand them to its owner, with REASSIGN OWNED.</source>
        <translation>Les tables appartiennent à %1, qui n’est pas propriétaire de la base. Demandez à l’administrateur du serveur de les remettre au propriétaire, avec REASSIGN OWNED.</translation>
    </message>
    <message>
        <source>Every login has privileges in this warehouse: %1. Granting anybody a role takes them away.</source>
        <translation>Tout identifiant a des privilèges dans cet entrepôt : %1. Attribuer un rôle à quiconque les retire.</translation>
    </message>
    <message>
        <source>%1 has privileges that no role gave: %2. Grant or revoke that login&apos;s role to take them away.</source>
        <translation>%1 a des privilèges qu’aucun rôle n’a donnés : %2. Attribuez ou retirez le rôle de cet identifiant pour les supprimer.</translation>
    </message>
    <message>
        <source>The number of days must be from 0 to %1, not %2.</source>
        <translation>Le nombre de jours doit être compris entre 0 et %1, et non %2.</translation>
    </message>
    <message>
        <source>The line has all the free stock that it can use.</source>
        <translation>La ligne a tout le stock libre qu’elle peut utiliser.</translation>
    </message>
    <message>
        <source>The flexible rule would fill it, with no more stock.</source>
        <translation>La règle souple la servirait, sans stock supplémentaire.</translation>
    </message>
    <message>
        <source>It can wait, so earlier stock goes to order %1, which cannot.</source>
        <translation>Elle peut attendre : le stock disponible plus tôt va donc à la commande %1, qui ne le peut pas.</translation>
    </message>
    <message>
        <source>Urgent lines hold %1 that would be in time, and never give way.</source>
        <translation>Des lignes urgentes, qui ne cèdent jamais leur place, détiennent une quantité de %1 qui serait à temps.</translation>
    </message>
    <message>
        <source>Lines that are being picked or were placed by hand hold %1 that would be in time.</source>
        <translation>Des lignes en préparation ou placées à la main détiennent une quantité de %1 qui serait à temps.</translation>
    </message>
    <message>
        <source>Other lines hold %1 that would be in time, but too few of them can wait for a shipment.</source>
        <translation>D’autres lignes détiennent une quantité de %1 qui serait à temps, mais trop peu d’entre elles peuvent attendre un arrivage.</translation>
    </message>
    <message>
        <source>%1 is good only until %2; with the shelf life, it must last until %3.</source>
        <translation>%1 n’est valable que jusqu’au %2 ; avec la durée de conservation, il doit l’être jusqu’au %3.</translation>
    </message>
    <message>
        <source>%1 is good only until %2, and must last until %3.</source>
        <translation>%1 n’est valable que jusqu’au %2, et doit l’être jusqu’au %3.</translation>
    </message>
    <message>
        <source>It takes the earliest stock, from as many batches as it needs. Its promise is that of its last part.</source>
        <translation>Elle prend le stock disponible le plus tôt, dans autant de lots que nécessaire. Son délai est celui de sa dernière partie.</translation>
    </message>
    <message>
        <source>It has the earliest stock that is free for it.</source>
        <translation>Elle a le stock libre disponible le plus tôt.</translation>
    </message>
    <message>
        <source>Planned for more orders on time</source>
        <translation>Planification pour plus de commandes à temps</translation>
    </message>
    <message>
        <source>The plan no longer fits the stock and the orders, so nothing was done. Plan again.</source>
        <translation>Le plan ne correspond plus au stock ni aux commandes ; rien n’a été fait. Relancez la planification.</translation>
    </message>
    <message>
        <source>Recount</source>
        <translation>Recomptage</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Endommagé</translation>
    </message>
    <message>
        <source>Lost</source>
        <translation>Perdu</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Retrouvé</translation>
    </message>
    <message>
        <source>A plan may free stock for it, from orders that cannot be complete on time anyway.</source>
        <translation>Un plan pourrait lui libérer du stock, pris à des commandes qui ne seront de toute façon pas complètes à temps.</translation>
    </message>
    <message>
        <source>A plan looks at whole orders: it moved this line so that more of them are complete on time.</source>
        <translation>Un plan considère les commandes entières&#xa0;: il a déplacé cette ligne pour que davantage soient complètes à temps.</translation>
    </message>
    <message numerus="yes">
        <source>Dispatched %Ln order(s): %1</source>
        <translation>
            <numerusform>%Ln commande expédiée&#xa0;: %1</numerusform>
            <numerusform>%Ln commandes expédiées&#xa0;: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Picked %3 of %2 for order %1</source>
        <translation>Prélèvement de %3 × %2 pour la commande %1</translation>
    </message>
    <message>
        <source>Found only %3 of %2 for order %1</source>
        <translation>Seulement %3 × %2 trouvés pour la commande %1</translation>
    </message>
    <message>
        <source>Took back %3 of %2 from order %1</source>
        <translation>Retour de %3 × %2 de la commande %1</translation>
    </message>
    <message>
        <source>Reversed a dispatch of order %1</source>
        <translation>Expédition de la commande %1 contre-passée</translation>
    </message>
    <message>
        <source>%2 is picking order %1.</source>
        <translation>%2 prépare la commande %1.</translation>
    </message>
    <message>
        <source>The pick list of order %1 has been put down or closed elsewhere.</source>
        <translation>Le bon de préparation de la commande %1 a été mis de côté ou fermé ailleurs.</translation>
    </message>
    <message>
        <source>At most %3 of %2 can be picked there for order %1.</source>
        <translation>Au plus %3 × %2 peuvent y être prélevés pour la commande %1.</translation>
    </message>
    <message>
        <source>No good stock of %1 is known at %2. Move or count its batch first.</source>
        <translation>Aucun stock utilisable de %1 n’est connu en %2. Déplacez ou comptez d’abord son lot.</translation>
    </message>
    <message>
        <source>%2 moved or changed while order %1 was being picked. Pick it again, or put the order back.</source>
        <translation>%2 a été déplacé ou modifié pendant la préparation de la commande %1. Prélevez-le de nouveau, ou remettez la commande en stock.</translation>
    </message>
    <message>
        <source>Order %1 is not wholly picked: it lacks %3 of %2.</source>
        <translation>La commande %1 n’est pas entièrement prélevée&#xa0;: il manque %3 × %2.</translation>
    </message>
    <message>
        <source>Order %1 has been picked, and what was picked is what leaves. To send something else, put the order back first.</source>
        <translation>La commande %1 a été prélevée, et c’est ce qui a été prélevé qui part. Pour envoyer autre chose, remettez d’abord la commande en stock.</translation>
    </message>
    <message>
        <source>Only %3 of %2 can leave for order %1: no more is both owed and on the shelf.</source>
        <translation>Seuls %3 × %2 peuvent partir pour la commande %1&#xa0;: il n’y en a pas plus à la fois dus et en rayon.</translation>
    </message>
    <message>
        <source>Give a reason.</source>
        <translation>Indiquez un motif.</translation>
    </message>
    <message>
        <source>There is no dispatch %1.</source>
        <translation>L’expédition %1 n’existe pas.</translation>
    </message>
    <message>
        <source>Dispatch %1 has already been undone or reversed.</source>
        <translation>L’expédition %1 a déjà été annulée ou contre-passée.</translation>
    </message>
    <message>
        <source>Goods of dispatch %1 have come back, so it did leave. Book the rest as a return too.</source>
        <translation>Des marchandises de l’expédition %1 sont revenues&#xa0;: elle est donc bien partie. Enregistrez aussi le reste comme retour.</translation>
    </message>
    <message>
        <source>No more can come back than the customer has, which is %1.</source>
        <translation>Il ne peut pas revenir plus que ce que le client a, soit %1.</translation>
    </message>
    <message>
        <source>Several lots left for this line. Say which batch came back: %1.</source>
        <translation>Plusieurs lots fournisseur sont partis pour cette ligne. Précisez le lot qui est revenu&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Put back %1 of %2 from batch %3: order %4 no longer takes them.</source>
        <translation>Remettez en stock %1 × %2 du lot %3&#xa0;: la commande %4 ne les prend plus.</translation>
    </message>
    <message>
        <source>Corrected batch %1 of %2 to lot %3, good until %4</source>
        <translation>Lot %1 de %2 corrigé&#xa0;: lot fournisseur %3, bon jusqu’au %4</translation>
    </message>
    <message>
        <source>Corrected the expiry of batch %1 of %2 to %3</source>
        <translation>Péremption du lot %1 de %2 corrigée&#xa0;: %3</translation>
    </message>
    <message>
        <source>Corrected the lot of batch %1 of %2 to %3</source>
        <translation>Lot fournisseur du lot %1 de %2 corrigé&#xa0;: %3</translation>
    </message>
    <message>
        <source>Corrected batch %1 of %2</source>
        <translation>Lot %1 de %2 corrigé</translation>
    </message>
    <message>
        <source>Moved %3 of batch %1 of %2</source>
        <translation>%3 du lot %1 de %2 déplacés</translation>
    </message>
    <message>
        <source>Put %3 of batch %1 of %2 on hold</source>
        <translation>%3 du lot %1 de %2 bloqués</translation>
    </message>
    <message>
        <source>Put lot %1 on hold</source>
        <translation>Lot fournisseur %1 bloqué</translation>
    </message>
    <message>
        <source>Released lot %1</source>
        <translation>Lot fournisseur %1 débloqué</translation>
    </message>
    <message>
        <source>Started stocktake %1</source>
        <translation>Inventaire %1 commencé</translation>
    </message>
    <message>
        <source>Counted %3 of %2 for stocktake %1</source>
        <translation>%3 de %2 comptés pour l’inventaire %1</translation>
    </message>
    <message>
        <source>Posted stocktake %1</source>
        <translation>Inventaire %1 validé</translation>
    </message>
    <message>
        <source>Cancelled stocktake %1</source>
        <translation>Inventaire %1 annulé</translation>
    </message>
    <message>
        <source>Added the product %1</source>
        <translation>Article %1 ajouté</translation>
    </message>
    <message>
        <source>Renamed %1</source>
        <translation>%1 renommé</translation>
    </message>
    <message>
        <source>Renamed %1 to %2</source>
        <translation>%1 renommé en %2</translation>
    </message>
    <message>
        <source>Retired %1</source>
        <translation>%1 retiré</translation>
    </message>
    <message>
        <source>Brought %1 back</source>
        <translation>%1 remis en vente</translation>
    </message>
    <message>
        <source>Ordered shipment %1</source>
        <translation>Arrivage %1 commandé</translation>
    </message>
    <message numerus="yes">
        <source>%Ln difference(s) booked.</source>
        <translation>
            <numerusform>%Ln écart comptabilisé.</numerusform>
            <numerusform>%Ln écarts comptabilisés.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is retired, and takes no more orders. A manager can bring it back.</source>
        <translation>%1 est retiré et ne se commande plus. Un responsable peut le remettre en vente.</translation>
    </message>
    <message>
        <source>This product has no pack “%1”. It is counted in: %2.</source>
        <translation>Cet article n’a pas de conditionnement «&#xa0;%1&#xa0;». Il se compte en&#xa0;: %2.</translation>
    </message>
    <message>
        <source>“%1” does not make a whole number of units up to %2.</source>
        <translation>«&#xa0;%1&#xa0;» ne fait pas un nombre entier d’unités d’au plus %2.</translation>
    </message>
    <message>
        <source>Write a pack as box=24, or as box=24:BARCODE, not “%1”.</source>
        <translation>Écrivez un conditionnement comme carton=24 ou carton=24:CODE-BARRES, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The stocktake&apos;s name is empty.</source>
        <translation>Le nom de l’inventaire est vide.</translation>
    </message>
    <message>
        <source>(no location)</source>
        <translation>(sans emplacement)</translation>
    </message>
    <message>
        <source>Batch %1 of %2 has only %3 at %4. If there are more, count them first.</source>
        <translation>Le lot %1 de %2 n’a que %3 en %4. S’il y en a plus, comptez-les d’abord.</translation>
    </message>
    <message>
        <source>Only %3 of batch %1 of %2 can be taken. If there are more, count them first.</source>
        <translation>Seuls %3 du lot %1 de %2 peuvent être pris. S’il y en a plus, comptez-les d’abord.</translation>
    </message>
    <message>
        <source>Batch %1 of %2 lies in several locations. Say which they come from: %3.</source>
        <translation>Le lot %1 de %2 est à plusieurs emplacements. Dites d’où ils viennent&#xa0;: %3.</translation>
    </message>
    <message>
        <source>The %1 at %2 could be of several lots. Count each lot by itself: %3.</source>
        <translation>Les %1 en %2 peuvent être de plusieurs lots fournisseur. Comptez chacun à part&#xa0;: %3.</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is held with all of lot %3. Release the lot.</source>
        <translation>Le lot %1 de %2 est bloqué avec tout le lot fournisseur %3. Débloquez celui-ci.</translation>
    </message>
    <message>
        <source>%1 still has stock, batches in transit or open lines. Send, cancel or write those off before retiring it.</source>
        <translation>%1 a encore du stock, des lots en transit ou des lignes ouvertes. Expédiez, annulez ou sortez-les avant de le retirer.</translation>
    </message>
    <message>
        <source>There is already a product %1. Choose another code.</source>
        <translation>Il existe déjà un article %1. Choisissez un autre code.</translation>
    </message>
    <message>
        <source>%1 is a former code of %2, and still finds it. Choose another code.</source>
        <translation>%1 est un ancien code de %2 et le désigne toujours. Choisissez un autre code.</translation>
    </message>
    <message>
        <source>“%1” cannot name a pack. Give a word such as box, other than the unit&apos;s name.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas nommer un conditionnement. Donnez un mot comme carton, autre que le nom de l’unité.</translation>
    </message>
    <message>
        <source>The pack %1 must hold from 1 to %2 units.</source>
        <translation>Le conditionnement %1 doit contenir de 1 à %2 unités.</translation>
    </message>
    <message>
        <source>The level to order up to must be at least the reorder point of %1, which is %2.</source>
        <translation>Le niveau à atteindre doit être au moins le seuil de commande de %1, soit %2.</translation>
    </message>
    <message>
        <source>There is no stocktake %1.</source>
        <translation>Il n’y a pas d’inventaire %1.</translation>
    </message>
    <message>
        <source>Stocktake %1 is still open. Go on with it, or choose another name.</source>
        <translation>L’inventaire %1 est encore ouvert. Poursuivez-le, ou choisissez un autre nom.</translation>
    </message>
    <message>
        <source>Stocktake %1 has been posted or cancelled. Start another to count again.</source>
        <translation>L’inventaire %1 a été validé ou annulé. Commencez-en un autre pour recompter.</translation>
    </message>
    <message>
        <source>Stocktake %1 does not cover %2 at %3. Count its batch, or start another stocktake.</source>
        <translation>L’inventaire %1 ne couvre pas %2 en %3. Comptez son lot, ou commencez un autre inventaire.</translation>
    </message>
    <message numerus="yes">
        <source>Stocktake %1 has %Ln uncounted line(s), such as %2 at %3. Count them, or say whether that stock is kept or written off.</source>
        <translation>
            <numerusform>L’inventaire %1 a %Ln ligne non comptée, comme %2 en %3. Comptez-les, ou dites si ce stock est conservé ou sorti.</numerusform>
            <numerusform>L’inventaire %1 a %Ln lignes non comptées, comme %2 en %3. Comptez-les, ou dites si ce stock est conservé ou sorti.</numerusform>
        </translation>
    </message>
    <message>
        <source>Others have counted in stocktake %1. Cancel it instead.</source>
        <translation>D’autres ont compté dans l’inventaire %1. Annulez-le plutôt.</translation>
    </message>
    <message>
        <source>That cannot be undone, because another stocktake %1 has been started since.</source>
        <translation>Impossible d’annuler&#xa0;: un autre inventaire %1 a été commencé depuis.</translation>
    </message>
    <message>
        <source>Say which lot is meant.</source>
        <translation>Indiquez de quel lot fournisseur il s’agit.</translation>
    </message>
    <message>
        <source>Time to reorder %1: %2 will be left, and its reorder point is %3.</source>
        <translation>Il faut recommander %1&#xa0;: il en restera %2, et son seuil de commande est de %3.</translation>
    </message>
    <message>
        <source>%2 of %1 are free, and need not be bought. Its backorders can have them once the product is under the flexible rule.</source>
        <translation>%2 de %1 sont libres et n’ont pas à être achetés. Ses reliquats pourront les prendre une fois l’article sous la règle souple.</translation>
    </message>
    <message>
        <source>Locations that begin with %1</source>
        <translation>Emplacements commençant par %1</translation>
    </message>
    <message>
        <source>Locations %1 to %2</source>
        <translation>Emplacements de %1 à %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln product(s)</source>
        <translation>
            <numerusform>%Ln article</numerusform>
            <numerusform>%Ln articles</numerusform>
        </translation>
    </message>
    <message>
        <source>The whole warehouse</source>
        <translation>Tout l’entrepôt</translation>
    </message>
    <message numerus="yes">
        <source>Set the stock of %Ln product(s).</source>
        <translation>
            <numerusform>Stock de %Ln article mis à jour.</numerusform>
            <numerusform>Stock de %Ln articles mis à jour.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added or changed %Ln product(s).</source>
        <translation>
            <numerusform>%Ln article ajouté ou modifié.</numerusform>
            <numerusform>%Ln articles ajoutés ou modifiés.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Could not apply %Ln change(s): see Attention.</source>
        <translation>
            <numerusform>%Ln changement non appliqué&#xa0;: voir À traiter.</numerusform>
            <numerusform>%Ln changements non appliqués&#xa0;: voir À traiter.</numerusform>
        </translation>
    </message>
    <message>
        <source>Imported a stock list from %1</source>
        <translation>État de stock importé de %1</translation>
    </message>
    <message>
        <source>Imported products from %1</source>
        <translation>Articles importés de %1</translation>
    </message>
    <message>
        <source>pieces</source>
        <translation>pièces</translation>
    </message>
    <message>
        <source>%1 is counted in %2. Give the product a pack named %3, or give the row a pack size.</source>
        <translation>%1 se compte en %2. Donnez à l’article un conditionnement nommé %3, ou à la ligne un colisage.</translation>
    </message>
    <message>
        <source>%1 is counted in whole %2, and this is a fraction. Give the product a smaller unit, and a pack named %3.</source>
        <translation>%1 se compte en %2, sans fraction. Donnez à l’article une unité plus petite, et un conditionnement nommé %3.</translation>
    </message>
    <message>
        <source>%1 has stock or lines that are counted in %2, so a list cannot change its unit to %3.</source>
        <translation>%1 a du stock ou des lignes comptés en %2&#xa0;: une liste ne peut pas changer son unité en %3.</translation>
    </message>
    <message>
        <source>%1 has a password. Save it without one.</source>
        <translation>%1 a un mot de passe. Enregistrez-le sans.</translation>
    </message>
    <message>
        <source>%1 is a Numbers or xlsb file. Save it as xlsx or CSV.</source>
        <translation>%1 est un fichier Numbers ou xlsb. Enregistrez-le en xlsx ou CSV.</translation>
    </message>
    <message>
        <source>%1 is an EDI message (X12, EDIFACT or TRADACOMS), which Allot does not read. Ask for it as a CSV or xlsx file.</source>
        <translation>%1 est un message EDI (X12, EDIFACT ou TRADACOMS), qu’Allot ne lit pas. Demandez-le en CSV ou xlsx.</translation>
    </message>
    <message>
        <source>%1 is a UBL (Peppol) document, which Allot does not read. Ask for it as a CSV or xlsx file.</source>
        <translation>%1 est un document UBL (Peppol), qu’Allot ne lit pas. Demandez-le en CSV ou xlsx.</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse de livraison</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Téléphone</translation>
    </message>
    <message>
        <source>Email</source>
        <translation>Courriel</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Remarque</translation>
    </message>
    <message>
        <source>Barcode</source>
        <translation>Code-barres</translation>
    </message>
    <message>
        <source>Pack</source>
        <translation>Conditionnement</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Fournisseur</translation>
    </message>
    <message>
        <source>Lead time</source>
        <translation>Délai</translation>
    </message>
    <message>
        <source>Reorder point</source>
        <translation>Point de commande</translation>
    </message>
    <message>
        <source>Reorder to</source>
        <translation>Stock maximum</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>Pack size</source>
        <translation>Colisage</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Statut</translation>
    </message>
    <message>
        <source>Open quantity</source>
        <translation>Quantité restante</translation>
    </message>
    <message>
        <source>Quantity shipped</source>
        <translation>Quantité expédiée</translation>
    </message>
    <message>
        <source>Quantity received</source>
        <translation>Quantité reçue</translation>
    </message>
    <message>
        <source>Quantity cancelled</source>
        <translation>Quantité annulée</translation>
    </message>
    <message>
        <source>Shipped on</source>
        <translation>Expédié le</translation>
    </message>
    <message>
        <source>Received on</source>
        <translation>Reçu le</translation>
    </message>
    <message>
        <source>Cancelled on</source>
        <translation>Annulé le</translation>
    </message>
    <message>
        <source>Shipments</source>
        <translation>Arrivages</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Commandes</translation>
    </message>
    <message>
        <source>Stock list</source>
        <translation>État de stock</translation>
    </message>
    <message>
        <source>Product list</source>
        <translation>Liste d’articles</translation>
    </message>
    <message>
        <source>Still owed</source>
        <translation>Encore dû</translation>
    </message>
    <message>
        <source>Still to come</source>
        <translation>Encore attendu</translation>
    </message>
    <message>
        <source>Not confirmed</source>
        <translation>Non confirmé</translation>
    </message>
    <message>
        <source>Already shipped</source>
        <translation>Déjà expédié</translation>
    </message>
    <message>
        <source>Already received</source>
        <translation>Déjà reçu</translation>
    </message>
    <message>
        <source>Cancelled or refunded</source>
        <translation>Annulé ou remboursé</translation>
    </message>
    <message>
        <source>Not for this warehouse</source>
        <translation>Hors de cet entrepôt</translation>
    </message>
    <message>
        <source>%1 could not be imported by itself.</source>
        <translation>%1 n’a pas pu être importé tout seul.</translation>
    </message>
    <message>
        <source>A file calls %1 of %2 shipped, but it has not been dispatched.</source>
        <translation>Un fichier donne %1 de %2 pour expédié, mais rien de tel n’est parti d’ici.</translation>
    </message>
    <message>
        <source>A file calls %1 of %2 received, but it is still in transit.</source>
        <translation>Un fichier donne %1 de %2 pour reçu, mais c’est toujours en transit.</translation>
    </message>
    <message>
        <source>A file changes or cancels %1 of %2, but goods have left.</source>
        <translation>Un fichier modifie ou annule %1 de %2, mais de la marchandise est partie.</translation>
    </message>
    <message>
        <source>A file changes or cancels %1 of %2, which has been received or counted.</source>
        <translation>Un fichier modifie ou annule %1 de %2, déjà reçu ou compté.</translation>
    </message>
    <message>
        <source>A file changes %1 of %2, which was cancelled here.</source>
        <translation>Un fichier modifie %1 de %2, annulé ici.</translation>
    </message>
    <message>
        <source>A file no longer lists %1 of %2, which is still open.</source>
        <translation>Un fichier ne mentionne plus %1 de %2, toujours ouvert.</translation>
    </message>
    <message>
        <source>It needs an answer, or has bad rows. Open it to see which. It lies at %1.</source>
        <translation>Il attend une réponse, ou a des lignes erronées. Ouvrez-le pour le savoir. Il se trouve ici&#xa0;: %1.</translation>
    </message>
    <message>
        <source>If it left from here, dispatch it. If it left from elsewhere, cancel the line.</source>
        <translation>Si c’est parti d’ici, enregistrez l’expédition. Si c’est parti d’ailleurs, annulez la ligne.</translation>
    </message>
    <message>
        <source>If it has come, receive it. If it went elsewhere, cancel the batch.</source>
        <translation>Si c’est arrivé, réceptionnez-le. Si c’est allé ailleurs, annulez le lot.</translation>
    </message>
    <message>
        <source>Book a return or amend what is left, if either is due. Then settle this.</source>
        <translation>Enregistrez un retour ou modifiez le reste, s’il y a lieu. Puis classez ceci.</translation>
    </message>
    <message>
        <source>If more is coming, add a batch. If the receipt was wrong, count or correct it. Then settle this.</source>
        <translation>S’il en arrive d’autres, ajoutez un lot. Si la réception était fausse, comptez ou corrigez. Puis classez ceci.</translation>
    </message>
    <message>
        <source>If it is wanted after all, enter it again. Then settle this.</source>
        <translation>S’il le faut finalement, saisissez-le de nouveau. Puis classez ceci.</translation>
    </message>
    <message>
        <source>Cancel it if it is no longer wanted or coming. Otherwise settle this.</source>
        <translation>Annulez-le s’il n’est plus voulu ou attendu. Sinon, classez ceci.</translation>
    </message>
    <message>
        <source>From %1.</source>
        <translation>Source&#xa0;: %1.</translation>
    </message>
    <message>
        <source>From row %1 of %2.</source>
        <translation>Source&#xa0;: ligne %1 de %2.</translation>
    </message>
    <message>
        <source>Its ETA there is %1.</source>
        <translation>Sa date d’arrivée y est le %1.</translation>
    </message>
    <message>
        <source>Nothing was imported. Import the file by hand; a profile keeps your answers for the next one.</source>
        <translation>Rien n’a été importé. Importez le fichier à la main&#xa0;; un profil garde vos réponses pour le suivant.</translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln row(s) below the table (%1).</source>
        <translation>
            <numerusform>%Ln ligne sous le tableau écartée (%1).</numerusform>
            <numerusform>%Ln lignes sous le tableau écartées (%1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln heading(s) of orders with several lines (row %1).</source>
        <translation>
            <numerusform>%Ln en-tête de commande à plusieurs lignes écarté (ligne %1).</numerusform>
            <numerusform>%Ln en-têtes de commande à plusieurs lignes écartés (ligne %1).</numerusform>
        </translation>
    </message>
    <message>
        <source>%2 from %1</source>
        <extracomment>A system, and the kind of file that it wrote: &quot;Orders from Shopify&quot;.</extracomment>
        <translation>%2 de %1</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln row(s).</source>
        <translation>
            <numerusform>%1&#xa0;: %Ln ligne.</numerusform>
            <numerusform>%1&#xa0;: %Ln lignes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln open row(s), and %2 closed.</source>
        <translation>
            <numerusform>%1&#xa0;: %Ln ligne ouverte&#xa0;; closes&#xa0;: %2.</numerusform>
            <numerusform>%1&#xa0;: %Ln lignes ouvertes&#xa0;; closes&#xa0;: %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: skipped %Ln row(s) (%2).</source>
        <translation>
            <numerusform>%1&#xa0;: %Ln ligne ignorée (%2).</numerusform>
            <numerusform>%1&#xa0;: %Ln lignes ignorées (%2).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Took the order or reference from the row above, in %Ln row(s).</source>
        <translation>
            <numerusform>Commande ou référence reprise de la ligne précédente, sur %Ln ligne.</numerusform>
            <numerusform>Commande ou référence reprise de la ligne précédente, sur %Ln lignes.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: is that what column %2 holds? It decides what is still open.</source>
        <translation>%1&#xa0;: est-ce ce que contient la colonne %2&#xa0;? Cela décide de ce qui reste ouvert.</translation>
    </message>
    <message>
        <source>The headers do not say whether these are shipments, orders, stock or products.</source>
        <translation>Les en-têtes ne disent pas s’il s’agit d’arrivages, de commandes, de stock ou d’articles.</translation>
    </message>
    <message>
        <source>Row %1, column %2: is a row with the status %3 still open?</source>
        <translation>Ligne %1, colonne %2&#xa0;: une ligne au statut %3 est-elle encore ouverte&#xa0;?</translation>
    </message>
    <message>
        <source>Nor does Allot know %1.</source>
        <translation>Allot ne connaît pas non plus %1.</translation>
    </message>
    <message>
        <source>Column %1 could count pieces, or packs of the size in column %2.</source>
        <translation>La colonne %1 peut compter des pièces, ou des colis de la taille indiquée en colonne %2.</translation>
    </message>
    <message>
        <source>Row %1, column %2: the expiry %3 is taken for a month, and could have the year or the month first.</source>
        <translation>Ligne %1, colonne %2&#xa0;: la péremption %3 est prise pour un mois, et peut commencer par l’année ou par le mois.</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ActionBar</name>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>More actions</source>
        <translation>Autres actions</translation>
    </message>
</context>
<context>
    <name>allot::desktop::AttentionHints</name>
    <message numerus="yes">
        <source>%Ln more order(s) could be on time.</source>
        <translation>
            <numerusform>%Ln commande de plus pourrait être à l’heure.</numerusform>
            <numerusform>%Ln commandes de plus pourraient être à l’heure.</numerusform>
        </translation>
    </message>
    <message>
        <source>Plan…</source>
        <translation>Planifier…</translation>
    </message>
    <message numerus="yes">
        <source>Rebalancing would fill %Ln backorder(s) from stock that you have.</source>
        <translation>
            <numerusform>Un rééquilibrage servirait %Ln reliquat avec votre stock actuel.</numerusform>
            <numerusform>Un rééquilibrage servirait %Ln reliquats avec votre stock actuel.</numerusform>
        </translation>
    </message>
    <message>
        <source>Rebalancing would bring promises forward.</source>
        <translation>Un rééquilibrage raccourcirait des délais.</translation>
    </message>
    <message>
        <source>Preview…</source>
        <translation>Aperçu…</translation>
    </message>
    <message numerus="yes">
        <source>The flexible rule would give %Ln line(s) an earlier promise.</source>
        <translation>
            <numerusform>La règle souple avancerait la promesse de %Ln ligne.</numerusform>
            <numerusform>La règle souple avancerait la promesse de %Ln lignes.</numerusform>
        </translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Non, merci</translation>
    </message>
</context>
<context>
    <name>allot::desktop::Backups</name>
    <message>
        <source>&amp;Back up…</source>
        <translation>&amp;Sauvegarder…</translation>
    </message>
    <message>
        <source>allot-backup-%1.db</source>
        <translation>allot-sauvegarde-%1.db</translation>
    </message>
    <message>
        <source>Back up the warehouse</source>
        <translation>Sauvegarder l’entrepôt</translation>
    </message>
    <message>
        <source>Res&amp;tore a backup…</source>
        <translation>Res&amp;taurer une sauvegarde…</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Restaurer une sauvegarde</translation>
    </message>
    <message>
        <source>The backup was stopped, because its warehouse was closed.</source>
        <translation>La sauvegarde a été arrêtée, car son entrepôt a été fermé.</translation>
    </message>
    <message>
        <source>Backed up to %1, and verified it.</source>
        <translation>Sauvegarde écrite dans %1 et vérifiée.</translation>
    </message>
    <message>
        <source>Backing up… You can go on working.</source>
        <translation>Sauvegarde en cours… Vous pouvez continuer à travailler.</translation>
    </message>
    <message>
        <source>Today&apos;s backup could not be made. %1</source>
        <translation>La sauvegarde du jour n’a pas pu être faite. %1</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>Restored the warehouse from %1.</source>
        <translation>Entrepôt restauré à partir de %1.</translation>
    </message>
    <message>
        <source>Restoring…</source>
        <translation>Restauration en cours…</translation>
    </message>
    <message>
        <source>Restore as a new warehouse</source>
        <translation>Restaurer comme nouvel entrepôt</translation>
    </message>
    <message>
        <source>restored.db</source>
        <translation>restauration.db</translation>
    </message>
    <message>
        <source>A backup never replaces a warehouse that is in use. It can be restored as a new one, or into an empty database on a server.</source>
        <translation>Une sauvegarde ne remplace jamais un entrepôt en service. Elle peut être restaurée comme nouvel entrepôt, ou dans une base vide sur un serveur.</translation>
    </message>
    <message>
        <source>Restore as a new warehouse…</source>
        <translation>Restaurer comme nouvel entrepôt…</translation>
    </message>
    <message>
        <source>Restored %1 as %2.</source>
        <translation>Sauvegarde %1 restaurée sous %2.</translation>
    </message>
    <message>
        <source>%1 is damaged or missing. Its newest backup is from %2, and lacks whatever was entered after that. Restoring it makes a new file, and overwrites nothing.</source>
        <translation>%1 est endommagé ou introuvable. Sa dernière sauvegarde date du %2 et ne contient pas les saisies ultérieures. La restaurer crée un nouveau fichier et n’écrase rien.</translation>
    </message>
    <message>
        <source>Restore the backup</source>
        <translation>Restaurer la sauvegarde</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Copied %1 of %2 rows.</source>
        <translation>Lignes copiées&#xa0;: %1 sur %2.</translation>
    </message>
    <message>
        <source>Choose another name…</source>
        <translation>Choisir un autre nom…</translation>
    </message>
    <message>
        <source>Replace it anyway</source>
        <translation>Le remplacer quand même</translation>
    </message>
</context>
<context>
    <name>allot::desktop::BenchDialog</name>
    <message>
        <source>Scan an order, then the carrier&apos;s label on its parcel.</source>
        <translation>Scannez une commande, puis l’étiquette du transporteur sur son colis.</translation>
    </message>
    <message>
        <source>Packing bench</source>
        <translation>Poste d’emballage</translation>
    </message>
    <message>
        <source>&amp;Carrier</source>
        <translation>Transport&amp;eur</translation>
    </message>
    <message>
        <source>In the parcel</source>
        <translation>Dans le colis</translation>
    </message>
    <message>
        <source>&amp;Print the slips…</source>
        <translation>Im&amp;primer les bons…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>Enregi&amp;strer en PDF…</translation>
    </message>
    <message>
        <source>Dispatch &amp;without a label</source>
        <translation>Expédier &amp;sans étiquette</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message numerus="yes">
        <source>%Ln order(s) sent from this bench.</source>
        <translation>
            <numerusform>%Ln commande expédiée depuis ce poste.</numerusform>
            <numerusform>%Ln commandes expédiées depuis ce poste.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::BenchPresenter</name>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Lot</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>Lot fourn.</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantité</translation>
    </message>
    <message>
        <source>Order %1 has left. Scan the next one.</source>
        <translation>La commande %1 est partie. Scannez la suivante.</translation>
    </message>
    <message>
        <source>That is no order. Scan the order first.</source>
        <translation>Ce n’est pas une commande. Scannez d’abord la commande.</translation>
    </message>
    <message>
        <source>That is no carrier&apos;s label. The order has not left.</source>
        <translation>Ce n’est pas une étiquette de transporteur. La commande n’est pas partie.</translation>
    </message>
    <message>
        <source>That label is on another parcel. The order has not left.</source>
        <translation>Cette étiquette est sur un autre colis. La commande n’est pas partie.</translation>
    </message>
    <message>
        <source>&amp;Decide…</source>
        <translation>&amp;Décider…</translation>
    </message>
    <message>
        <source>%1: now scan the carrier&apos;s label.</source>
        <translation>%1&#xa0;: scannez maintenant l’étiquette du transporteur.</translation>
    </message>
    <message>
        <source>The order has not left, so scan it again. %1</source>
        <translation>La commande n’est pas partie&#xa0;: scannez-la de nouveau. %1</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ChooserStrip</name>
    <message>
        <source>Ignore</source>
        <translation>Ignorer</translation>
    </message>
    <message>
        <source>What column %1 holds</source>
        <translation>Contenu de la colonne %1</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ColumnsMenu</name>
    <message>
        <source>Co&amp;lumns</source>
        <translation>Co&amp;lonnes</translation>
    </message>
    <message>
        <source>&amp;Sort by</source>
        <translation>&amp;Trier par</translation>
    </message>
    <message>
        <source>&amp;Reset columns</source>
        <translation>&amp;Réinitialiser les colonnes</translation>
    </message>
</context>
<context>
    <name>allot::desktop::CommandDialog</name>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Use my figures</source>
        <translation>Garder mes valeurs</translation>
    </message>
    <message>
        <source>The stock changed meanwhile, so nothing was saved. Check the new preview and confirm again.</source>
        <translation>Le stock a changé entre-temps&#xa0;; rien n’a été enregistré. Vérifiez le nouvel aperçu et confirmez à nouveau.</translation>
    </message>
    <message>
        <source>This makes some orders wait longer. Check the preview and confirm again.</source>
        <translation>Certaines commandes attendront plus longtemps. Vérifiez l’aperçu et confirmez à nouveau.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
</context>
<context>
    <name>allot::desktop::CommandPalette</name>
    <message>
        <source>Find</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Find anything</source>
        <translation>Recherche globale</translation>
    </message>
    <message>
        <source>An order, shipment, batch, product or command</source>
        <translation>Commande, arrivage, lot, article ou action</translation>
    </message>
    <message>
        <source>Nothing found. Type the first characters of a code, or a name.</source>
        <translation>Aucun résultat. Saisissez le début d’un code, ou un nom.</translation>
    </message>
    <message>
        <source>Up and Down choose, Enter opens, Esc closes.</source>
        <translation>Haut et Bas pour choisir, Entrée pour ouvrir, Échap pour fermer.</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>Due on %1</source>
        <translation>Attendu le %1</translation>
    </message>
    <message>
        <source>Shipment</source>
        <translation>Arrivage</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Lot</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Article</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Emplacement</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ConnectDialog</name>
    <message>
        <source>Remember it in the system&apos;s &amp;keychain</source>
        <translation>Le mémoriser dans le t&amp;rousseau du système</translation>
    </message>
    <message>
        <source>&amp;Test connection</source>
        <translation>&amp;Tester la connexion</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Se connecter</translation>
    </message>
    <message>
        <source>Connect to a server</source>
        <translation>Connexion à un serveur</translation>
    </message>
    <message>
        <source>A team shares one warehouse on a PostgreSQL server. Its administrator has these details.</source>
        <translation>Une équipe partage un même entrepôt sur un serveur PostgreSQL. Son administrateur connaît ces informations.</translation>
    </message>
    <message>
        <source>%1 on %2, as %3</source>
        <translation>%1 sur %2, en tant que %3</translation>
    </message>
    <message>
        <source>&amp;Recent</source>
        <translation>Réc&amp;ents</translation>
    </message>
    <message>
        <source>As db1 or db1:5433. Add a standby after a comma.</source>
        <translation>Par exemple db1 ou db1:5433. Ajoutez un serveur de secours après une virgule.</translation>
    </message>
    <message>
        <source>Leave it empty if it is saved already.</source>
        <translation>Laissez vide s’il est déjà enregistré.</translation>
    </message>
    <message>
        <source>Empty: PostgreSQL&apos;s usual root.crt.</source>
        <translation>Vide&#xa0;: le root.crt habituel de PostgreSQL.</translation>
    </message>
    <message>
        <source>Never encrypt (disable)</source>
        <translation>Ne jamais chiffrer (disable)</translation>
    </message>
    <message>
        <source>Encrypt only if the server insists (allow)</source>
        <translation>Chiffrer seulement si le serveur l’exige (allow)</translation>
    </message>
    <message>
        <source>Encrypt if the server can (prefer)</source>
        <translation>Chiffrer si le serveur le permet (prefer)</translation>
    </message>
    <message>
        <source>Always encrypt (require)</source>
        <translation>Toujours chiffrer (require)</translation>
    </message>
    <message>
        <source>Always encrypt, and check the certificate (verify-ca)</source>
        <translation>Toujours chiffrer, vérifier le certificat (verify-ca)</translation>
    </message>
    <message>
        <source>Always encrypt, and check the certificate and name (verify-full)</source>
        <translation>Toujours chiffrer, vérifier le certificat et le nom (verify-full)</translation>
    </message>
    <message>
        <source>&amp;Server</source>
        <translation>&amp;Serveur</translation>
    </message>
    <message>
        <source>&amp;Database</source>
        <translation>&amp;Base de données</translation>
    </message>
    <message>
        <source>&amp;User</source>
        <translation>&amp;Identifiant</translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation>&amp;Mot de passe</translation>
    </message>
    <message>
        <source>T&amp;LS</source>
        <translation>T&amp;LS</translation>
    </message>
    <message>
        <source>&amp;Certificate file</source>
        <translation>&amp;Certificat</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Fill this in.</source>
        <translation>Remplissez ce champ.</translation>
    </message>
    <message>
        <source>Type this user&apos;s password.</source>
        <translation>Saisissez le mot de passe de cet utilisateur.</translation>
    </message>
    <message>
        <source>No keychain took the password, so Allot will ask for it again next time.</source>
        <translation>Aucun trousseau n’a accepté le mot de passe&#xa0;; Allot le redemandera la prochaine fois.</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ConnectPresenter</name>
    <message>
        <source>Connecting…</source>
        <translation>Connexion…</translation>
    </message>
    <message>
        <source>The connection works. You are %1, with the role %2.</source>
        <translation>La connexion fonctionne. Vous êtes %1, avec le rôle %2.</translation>
    </message>
</context>
<context>
    <name>allot::desktop::CountDialog</name>
    <message>
        <source>Scan a location, and then its goods.</source>
        <translation>Scannez un emplacement, puis sa marchandise.</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>Count for %1</source>
        <translation>Comptage pour %1</translation>
    </message>
    <message>
        <source>&amp;Location</source>
        <translation>&amp;Emplacement</translation>
    </message>
    <message>
        <source>Type another, and press Enter.</source>
        <translation>Tapez-en un autre, puis Entrée.</translation>
    </message>
    <message>
        <source>&amp;Found besides</source>
        <translation>&amp;Trouvé en plus</translation>
    </message>
    <message>
        <source>Type its SKU, and press Enter.</source>
        <translation>Tapez son SKU, puis Entrée.</translation>
    </message>
    <message>
        <source>&amp;Counted</source>
        <translation>&amp;Compté</translation>
    </message>
    <message>
        <source>Each count is saved as you go on.</source>
        <translation>Chaque comptage est enregistré au fur et à mesure.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
</context>
<context>
    <name>allot::desktop::CountPresenter</name>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>Lot fourn.</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Attendu</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>Compté</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>%1 is not part of this stocktake.</source>
        <translation>%1 ne fait pas partie de cet inventaire.</translation>
    </message>
    <message>
        <source>Every line is counted. Close this, then review and post.</source>
        <translation>Toutes les lignes sont comptées. Fermez, puis vérifiez et validez.</translation>
    </message>
    <message>
        <source>%1: scan each item, or type each count and press Enter.</source>
        <translation>%1&#xa0;: scannez chaque article, ou tapez chaque quantité puis Entrée.</translation>
    </message>
    <message>
        <source>Scan or type the location first.</source>
        <translation>Scannez ou tapez d’abord l’emplacement.</translation>
    </message>
    <message>
        <source>%1 lies here in several lots. Choose its line, or scan its lot.</source>
        <translation>%1 se trouve ici en plusieurs lots fournisseur. Choisissez sa ligne, ou scannez son lot.</translation>
    </message>
    <message>
        <source>%1: type how many there are.</source>
        <translation>%1&#xa0;: tapez combien il y en a.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>A count was not saved.</source>
        <translation>Un comptage n’a pas été enregistré.</translation>
    </message>
</context>
<context>
    <name>allot::desktop::DayRangeBar</name>
    <message>
        <source>Days</source>
        <translation>Jours</translation>
    </message>
    <message>
        <source>Any day</source>
        <translation>Tous les jours</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Aujourd’hui</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>Hier</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>7 derniers jours</translation>
    </message>
    <message>
        <source>Last 30 days</source>
        <translation>30 derniers jours</translation>
    </message>
    <message>
        <source>Other days</source>
        <translation>Autres jours</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Premier jour</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Dernier jour</translation>
    </message>
    <message>
        <source>Nothing on these days</source>
        <translation>Rien ces jours-là</translation>
    </message>
    <message>
        <source>Choose other days above.</source>
        <translation>Choisissez d’autres jours ci-dessus.</translation>
    </message>
    <message>
        <source>%1 is after %2.</source>
        <translation>Le %1 est après le %2.</translation>
    </message>
</context>
<context>
    <name>allot::desktop::DispatchDialog</name>
    <message>
        <source>Dispatch %1</source>
        <translation>Expédier %1</translation>
    </message>
    <message>
        <source>&amp;Dispatch</source>
        <translation>&amp;Expédier</translation>
    </message>
    <message>
        <source>Send what is ready &amp;now, and the rest later</source>
        <translation>Expédier &amp;maintenant ce qui est prêt, et le reste plus tard</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Imprimer</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>Enregistrer en PDF</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Packing &amp;slip</source>
        <translation>&amp;Bon de livraison</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>&amp;Carrier</source>
        <translation>Transport&amp;eur</translation>
    </message>
    <message>
        <source>Optional.</source>
        <translation>Facultatif.</translation>
    </message>
    <message>
        <source>&amp;Tracking</source>
        <translation>Sui&amp;vi</translation>
    </message>
    <message>
        <source>Optional. Type it, or scan the label here.</source>
        <translation>Facultatif. Saisissez-le, ou scannez l&apos;étiquette ici.</translation>
    </message>
    <message>
        <source>Dispatch some %1 of %2</source>
        <translation>Expédier une partie de %1 pour %2</translation>
    </message>
    <message numerus="yes">
        <source>Dispatch %Ln order(s)</source>
        <translation>
            <numerusform>Expédier %Ln commande</numerusform>
            <numerusform>Expédier %Ln commandes</numerusform>
        </translation>
    </message>
    <message>
        <source>The parcel holds what is &amp;allocated now, whatever was picked</source>
        <translation>Le colis contient ce qui est &amp;alloué à présent, quel que soit le prélèvement</translation>
    </message>
    <message>
        <source>&amp;Quantity</source>
        <translation>&amp;Quantité</translation>
    </message>
</context>
<context>
    <name>allot::desktop::DispatchPresenter</name>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Lot</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantité</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Leaves now</source>
        <translation>Part maintenant</translation>
    </message>
    <message>
        <source>Stays: out of stock</source>
        <translation>Reste&#xa0;: rupture de stock</translation>
    </message>
    <message>
        <source>Stays: expired</source>
        <translation>Reste&#xa0;: périmé</translation>
    </message>
    <message>
        <source>Stays: in transit</source>
        <translation>Reste&#xa0;: en transit</translation>
    </message>
    <message>
        <source>Stays: pick changed</source>
        <translation>Reste&#xa0;: prélèvement modifié</translation>
    </message>
    <message>
        <source>Stays: not picked</source>
        <translation>Reste&#xa0;: non prélevé</translation>
    </message>
    <message>
        <source>Stays: order incomplete</source>
        <translation>Reste&#xa0;: commande incomplète</translation>
    </message>
    <message>
        <source>Stays</source>
        <translation>Reste</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Commande</translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln order(s) will leave.</source>
        <translation>
            <numerusform>Départs&#xa0;: %L1 sur %Ln commande.</numerusform>
            <numerusform>Départs&#xa0;: %L1 sur %Ln commandes.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::FieldBase</name>
    <message>
        <source>Calendar</source>
        <translation>Calendrier</translation>
    </message>
    <message>
        <source>Matching products</source>
        <translation>Articles correspondants</translation>
    </message>
    <message>
        <source>%1 has passed.</source>
        <translation>Le %1 est passé.</translation>
    </message>
    <message>
        <source>1 %1 is %2</source>
        <translation>1 %1 vaut %2</translation>
    </message>
    <message>
        <source>Matching locations</source>
        <translation>Emplacements correspondants</translation>
    </message>
</context>
<context>
    <name>allot::desktop::FileGrid</name>
    <message>
        <source>The file&apos;s cells</source>
        <translation>Cellules du fichier</translation>
    </message>
</context>
<context>
    <name>allot::desktop::FindingsPanel</name>
    <message>
        <source>Row</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Colonne</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problème</translation>
    </message>
    <message>
        <source>Bad rows</source>
        <translation>Lignes incorrectes</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Constats</translation>
    </message>
    <message>
        <source>Order lines that move</source>
        <translation>Lignes de commande déplacées</translation>
    </message>
    <message>
        <source>Notes on how the file was read</source>
        <translation>Notes sur la lecture du fichier</translation>
    </message>
    <message>
        <source>Bad rows (%1)</source>
        <translation>Lignes incorrectes (%1)</translation>
    </message>
    <message>
        <source>The list shows the first bad rows. Save them to see all.</source>
        <translation>La liste montre les premières lignes incorrectes. Enregistrez-les pour toutes les voir.</translation>
    </message>
    <message>
        <source>The table shows the first rows, then only bad and changed ones. The whole file was read.</source>
        <translation>Le tableau montre les premières lignes, puis seulement celles qui sont incorrectes ou modifiées. Tout le fichier a été lu.</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>On the shelf</source>
        <translation>En rayon</translation>
    </message>
    <message>
        <source>In the list</source>
        <translation>Dans la liste</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Écart</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Stock</translation>
    </message>
</context>
<context>
    <name>allot::desktop::FolderWatcher</name>
    <message>
        <source>No folder is watched.</source>
        <translation>Aucun dossier n’est surveillé.</translation>
    </message>
    <message>
        <source>Watching %1.</source>
        <translation>%1 est surveillé.</translation>
    </message>
    <message>
        <source>The watched folder is waiting. %1</source>
        <translation>Le dossier surveillé attend. %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) could not be imported: see Attention.</source>
        <translation>
            <numerusform>%Ln fichier non importé&#xa0;: voir À traiter.</numerusform>
            <numerusform>%Ln fichiers non importés&#xa0;: voir À traiter.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::FormatBar</name>
    <message>
        <source>Forget this profile</source>
        <translation>Oublier ce profil</translation>
    </message>
    <message>
        <source>The rows are</source>
        <translation>Contenu</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Feuille</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Encodage</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Séparateur</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>En-tête</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Dates</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatique</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Nombres</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>ligne %1</translation>
    </message>
</context>
<context>
    <name>allot::desktop::GridModel</name>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>En-tête</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ignorée</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Incorrecte</translation>
    </message>
    <message>
        <source>Added to %1</source>
        <translation>Ajoutée à %1</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Modifiée</translation>
    </message>
    <message>
        <source>Kept as it is</source>
        <translation>Conservée</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Inchangée</translation>
    </message>
    <message>
        <source>New: %1</source>
        <translation>Nouveau&#xa0;: %1</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouvelle</translation>
    </message>
    <message>
        <source>Corrected here. The file itself stays as it is.</source>
        <translation>Corrigé ici. Le fichier lui-même reste tel quel.</translation>
    </message>
    <message>
        <source>For Attention</source>
        <translation>À traiter</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>Importer %1</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Save a &amp;template…</source>
        <translation>Enregistrer un &amp;modèle…</translation>
    </message>
    <message>
        <source>&amp;Save the bad rows…</source>
        <translation>Enregi&amp;strer les lignes incorrectes…</translation>
    </message>
    <message>
        <source>Save the bad rows</source>
        <translation>Enregistrer les lignes incorrectes</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Classeur Excel (*.xlsx)</translation>
    </message>
    <message>
        <source>CSV file (*.csv)</source>
        <translation>Fichier CSV (*.csv)</translation>
    </message>
    <message>
        <source>%1 bad rows</source>
        <translation>%1 - lignes incorrectes</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progression</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importer</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message numerus="yes">
        <source>Saved %Ln row(s) to %1.</source>
        <translation>
            <numerusform>%Ln ligne enregistrée dans %1.</numerusform>
            <numerusform>%Ln lignes enregistrées dans %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The profile could not be changed. %1</source>
        <translation>Le profil n’a pas pu être modifié. %1</translation>
    </message>
    <message>
        <source>The import was cancelled. Nothing was changed.</source>
        <translation>L’import a été annulé. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Importing… %p%</source>
        <translation>Import… %p&#xa0;%</translation>
    </message>
    <message>
        <source>Checking… %p%</source>
        <translation>Vérification… %p&#xa0;%</translation>
    </message>
    <message>
        <source>Give the profile a name.</source>
        <translation>Donnez un nom au profil.</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ImportPresenter</name>
    <message>
        <source>The rejected rows need a file of their own.</source>
        <translation>Les lignes rejetées nécessitent un fichier distinct.</translation>
    </message>
</context>
<context>
    <name>allot::desktop::LinePartsLabel</name>
    <message>
        <source>%1: %2</source>
        <extracomment>A SKU, and a list such as &quot;40 here, 5 short&quot;.</extracomment>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 here</source>
        <translation>%1 en stock</translation>
    </message>
    <message>
        <source>%1 overdue</source>
        <translation>%1 en retard</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <extracomment>A quantity and a date.</extracomment>
        <translation>%1 le %2</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translation>%1 en manque</translation>
    </message>
</context>
<context>
    <name>allot::desktop::LinesDialog</name>
    <message>
        <source>These lines are not saved. Cancel again to drop them.</source>
        <translation>Ces lignes ne sont pas enregistrées. Annulez à nouveau pour les abandonner.</translation>
    </message>
</context>
<context>
    <name>allot::desktop::LinesEditor</name>
    <message>
        <source>Can be had now</source>
        <translation>Disponible maintenant</translation>
    </message>
    <message>
        <source>Can be had on %1</source>
        <translation>Disponible le %1</translation>
    </message>
    <message>
        <source>Waits for an overdue shipment</source>
        <translation>Attend un arrivage en retard</translation>
    </message>
    <message>
        <source>Will be a backorder</source>
        <translation>Sera en reliquat</translation>
    </message>
    <message>
        <source>SKU of line %1</source>
        <translation>SKU de la ligne %1</translation>
    </message>
    <message>
        <source>SKU or name</source>
        <translation>SKU ou nom</translation>
    </message>
    <message>
        <source>Quantity of line %1</source>
        <translation>Quantité de la ligne %1</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantité</translation>
    </message>
    <message>
        <source>%1 available</source>
        <translation>Disponible&#xa0;: %1</translation>
    </message>
    <message>
        <source>Add as a new product</source>
        <translation>Ajouter comme nouvel article</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ListDetailScreen</name>
    <message>
        <source>Select a row to see more of it here.</source>
        <translation>Sélectionnez une ligne pour en voir le détail ici.</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln more</source>
        <translation>
            <numerusform>%1 et %Ln de plus</numerusform>
            <numerusform>%1 et %Ln de plus</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::MainWindow</name>
    <message>
        <source>Toolbar</source>
        <translation>Barre d’outils</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;Orders</source>
        <translation>&amp;Commandes</translation>
    </message>
    <message>
        <source>&amp;Warehouse</source>
        <translation>&amp;Entrepôt</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;ide</translation>
    </message>
</context>
<context>
    <name>allot::desktop::MessageBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Fermer</translation>
    </message>
</context>
<context>
    <name>allot::desktop::MoveDialog</name>
    <message>
        <source>Move stock</source>
        <translation>Déplacer du stock</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Déplacer</translation>
    </message>
    <message>
        <source>Scan the location, the item and the new location, or type them.</source>
        <translation>Scannez l’emplacement, l’article et le nouvel emplacement, ou tapez-les.</translation>
    </message>
    <message>
        <source>Choose what to move</source>
        <translation>Choisissez quoi déplacer</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>&amp;De</translation>
    </message>
    <message>
        <source>&amp;Item</source>
        <translation>Art&amp;icle</translation>
    </message>
    <message>
        <source>&amp;Quantity</source>
        <translation>&amp;Quantité</translation>
    </message>
    <message>
        <source>All that lies there</source>
        <translation>Tout ce qui s’y trouve</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>&amp;Vers</translation>
    </message>
</context>
<context>
    <name>allot::desktop::MovePresenter</name>
    <message>
        <source>Nothing is known to lie at %1.</source>
        <translation>Rien n’est enregistré en %1.</translation>
    </message>
    <message>
        <source>From %1. Now scan the item.</source>
        <translation>Depuis %1. Scannez maintenant l’article.</translation>
    </message>
    <message>
        <source>It also lies at %1.</source>
        <translation>Il se trouve aussi en %1.</translation>
    </message>
    <message>
        <source>It lies there already. Scan the new location.</source>
        <translation>Il s’y trouve déjà. Scannez le nouvel emplacement.</translation>
    </message>
    <message>
        <source>%1 is not known to lie at %2. Scan its location first.</source>
        <translation>%1 n’est pas enregistré en %2. Scannez d’abord son emplacement.</translation>
    </message>
    <message>
        <source>Several batches of %1 lie there. Scan a batch label, or choose one.</source>
        <translation>Plusieurs lots de %1 s’y trouvent. Scannez une étiquette de lot, ou choisissez-en un.</translation>
    </message>
    <message>
        <source>%1. Type how many, unless it is all, and scan the new location.</source>
        <translation>%1. Tapez la quantité, sauf si c’est tout, et scannez le nouvel emplacement.</translation>
    </message>
    <message>
        <source>Say where it goes.</source>
        <translation>Indiquez où il va.</translation>
    </message>
    <message>
        <source>Say where the stock lies, and choose the item.</source>
        <translation>Indiquez où se trouve le stock, et choisissez l’article.</translation>
    </message>
</context>
<context>
    <name>allot::desktop::Navigation</name>
    <message>
        <source>Screens</source>
        <translation>Écrans</translation>
    </message>
</context>
<context>
    <name>allot::desktop::NewOrderDialog</name>
    <message>
        <source>New order</source>
        <translation>Nouvelle commande</translation>
    </message>
    <message>
        <source>Enter goes to the next field. In a blank line it saves the order, as Ctrl+Enter does anywhere.</source>
        <translation>Entrée passe au champ suivant. Dans une ligne vide, elle enregistre la commande, comme Ctrl+Entrée partout.</translation>
    </message>
    <message>
        <source>Enter order</source>
        <translation>Saisir la commande</translation>
    </message>
    <message>
        <source>&amp;Order</source>
        <translation>&amp;Commande</translation>
    </message>
    <message>
        <source>Known customers</source>
        <translation>Clients connus</translation>
    </message>
    <message>
        <source>This order is not saved. Cancel again to drop it.</source>
        <translation>Cette commande n’est pas enregistrée. Annulez à nouveau pour l’abandonner.</translation>
    </message>
</context>
<context>
    <name>allot::desktop::NewOrderPresenter</name>
    <message>
        <source>There is already an order %1.</source>
        <translation>Il existe déjà une commande %1.</translation>
    </message>
    <message>
        <source>There is already an order %1, for %2.</source>
        <translation>Il existe déjà une commande %1, pour %2.</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>Utiliser %1</translation>
    </message>
    <message>
        <source>Add the lines to it</source>
        <translation>Y ajouter les lignes</translation>
    </message>
    <message>
        <source>The lines will be added to order %1, which keeps its customer and address.</source>
        <translation>Les lignes seront ajoutées à la commande %1, qui garde son client et son adresse.</translation>
    </message>
    <message>
        <source>This id is taken, so nothing was saved.</source>
        <translation>Ce numéro est déjà pris&#xa0;: rien n’a été enregistré.</translation>
    </message>
</context>
<context>
    <name>allot::desktop::OnTimeBars</name>
    <message>
        <source>Now: %1. With the plan: %2.</source>
        <translation>Actuellement&#xa0;: %1. Avec le plan&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Immédiat</translation>
    </message>
    <message>
        <source>With the plan</source>
        <translation>Avec le plan</translation>
    </message>
    <message>
        <source>%L1 of %L2 on time</source>
        <translation>%L1 sur %L2 à l’heure</translation>
    </message>
</context>
<context>
    <name>allot::desktop::OptionsBar</name>
    <message>
        <source>Import only the &amp;good rows</source>
        <translation>N’importer que les &amp;lignes correctes</translation>
    </message>
    <message>
        <source>&amp;Backorder unknown SKUs</source>
        <translation>SKU inconnus en reli&amp;quat</translation>
    </message>
    <message>
        <source>Cancel what the file &amp;leaves out</source>
        <translation>&amp;Annuler ce que le fichier omet</translation>
    </message>
    <message>
        <source>Re&amp;member as profile</source>
        <translation>Mémoriser comme &amp;profil</translation>
    </message>
    <message>
        <source>The profile&apos;s name</source>
        <translation>Nom du profil</translation>
    </message>
</context>
<context>
    <name>allot::desktop::PickDialog</name>
    <message>
        <source>Scan each item or its batch label, or press Enter to tick a line.</source>
        <translation>Scannez chaque article ou son étiquette de lot, ou appuyez sur Entrée pour pointer une ligne.</translation>
    </message>
    <message>
        <source>Pick list</source>
        <translation>Bon de préparation</translation>
    </message>
    <message>
        <source>P&amp;icked</source>
        <translation>&amp;Prélevé</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimer…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>Enregi&amp;strer en PDF…</translation>
    </message>
    <message>
        <source>Put &amp;back</source>
        <translation>&amp;Remettre en stock</translation>
    </message>
    <message>
        <source>&amp;Dispatch…</source>
        <translation>&amp;Expédier…</translation>
    </message>
    <message>
        <source>&amp;Dispatch %1…</source>
        <translation>&amp;Expédier %1…</translation>
    </message>
    <message>
        <source>If they have stopped, take the list over. Its ticks are kept, and their window says so.</source>
        <translation>Si cette personne s’est arrêtée, reprenez le bon. Ses coches sont conservées, et sa fenêtre le lui dira.</translation>
    </message>
    <message>
        <source>Being picked</source>
        <translation>En préparation</translation>
    </message>
    <message>
        <source>&amp;Take it over</source>
        <translation>Le &amp;reprendre</translation>
    </message>
    <message>
        <source>Rest not there (F4)</source>
        <translation>Reste introuvable (F4)</translation>
    </message>
    <message>
        <source>&amp;Other batch…</source>
        <translation>&amp;Autre lot…</translation>
    </message>
    <message>
        <source>Finish later</source>
        <translation>Finir plus tard</translation>
    </message>
</context>
<context>
    <name>allot::desktop::PickPresenter</name>
    <message>
        <source>Location</source>
        <translation>Emplacement</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Lot</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>Lot fourn.</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantité</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Pick %1</source>
        <translation>Préparer %1</translation>
    </message>
    <message numerus="yes">
        <source>Pick %Ln order(s)</source>
        <translation>
            <numerusform>Préparer %Ln commande</numerusform>
            <numerusform>Préparer %Ln commandes</numerusform>
        </translation>
    </message>
    <message>
        <source>For order %1.</source>
        <translation>Pour la commande %1.</translation>
    </message>
    <message>
        <source>This line wants only %1.</source>
        <translation>Cette ligne ne demande que %1.</translation>
    </message>
    <message>
        <source>Order %1 is dispatched.</source>
        <translation>La commande %1 est expédiée.</translation>
    </message>
    <message>
        <source>Nothing is left to pick.</source>
        <translation>Il ne reste rien à prélever.</translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln line(s) picked.</source>
        <translation>
            <numerusform>Prélevé&#xa0;: %L1 sur %Ln ligne.</numerusform>
            <numerusform>Prélevé&#xa0;: %L1 sur %Ln lignes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Not ready, and not on this list: %1</source>
        <translation>Pas prêt, et absent de cette liste&#xa0;: %1</translation>
    </message>
    <message>
        <source>Picked</source>
        <translation>Prélevé</translation>
    </message>
    <message>
        <source>To pick</source>
        <translation>À prélever</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>A part and the whole, both quantities.</extracomment>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>Booked as missing, and listed for a recount.</source>
        <translation>Enregistré comme manquant, et signalé pour recomptage.</translation>
    </message>
    <message>
        <source>Take the rest from the place that the list now shows.</source>
        <translation>Prenez le reste à l’emplacement que le bon indique à présent.</translation>
    </message>
    <message>
        <source>Now short or later: %1</source>
        <translation>Désormais en manque ou plus tard&#xa0;: %1</translation>
    </message>
    <message>
        <source>Take it instead…</source>
        <translation>Le prendre à la place…</translation>
    </message>
    <message>
        <source>This line is wholly picked. Type how many you found first.</source>
        <translation>Cette ligne est entièrement prélevée. Saisissez d’abord combien vous en avez trouvé.</translation>
    </message>
    <message>
        <source>Not saved: %1</source>
        <translation>Non enregistré&#xa0;: %1</translation>
    </message>
    <message>
        <source>Go on with the list.</source>
        <translation>Poursuivez le bon.</translation>
    </message>
    <message>
        <source>Take it over</source>
        <translation>Le reprendre</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Terminé</translation>
    </message>
</context>
<context>
    <name>allot::desktop::PlanDialog</name>
    <message>
        <source>On time</source>
        <translation>À l’heure</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more order(s) will be on time.</source>
        <translation>
            <numerusform>%Ln commande de plus sera à l’heure.</numerusform>
            <numerusform>%Ln commandes de plus seront à l’heure.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more urgent order(s) will be on time.</source>
        <translation>
            <numerusform>%Ln commande urgente de plus sera à l’heure.</numerusform>
            <numerusform>%Ln commandes urgentes de plus seront à l’heure.</numerusform>
        </translation>
    </message>
    <message>
        <source>No order loses anything.</source>
        <translation>Aucune commande n’y perd.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln order(s) will give up stock or wait longer.</source>
        <translation>
            <numerusform>%Ln commande cédera du stock ou attendra davantage.</numerusform>
            <numerusform>%Ln commandes céderont du stock ou attendront davantage.</numerusform>
        </translation>
    </message>
    <message>
        <source>The first %L1 of each are listed.</source>
        <translation>Les %L1 premières de chaque sorte sont listées.</translation>
    </message>
    <message>
        <source>Plan for the most orders on time</source>
        <translation>Planifier pour servir le plus de commandes à temps</translation>
    </message>
    <message>
        <source>Moves stock between orders, across all products, so that more are complete by their day. Lines that are being picked or were placed by hand stay.</source>
        <translation>Déplace du stock entre les commandes, sur tous les articles, pour que davantage soient complètes à leur date. Les lignes en préparation ou placées à la main ne bougent pas.</translation>
    </message>
    <message>
        <source>Apply the plan</source>
        <translation>Appliquer le plan</translation>
    </message>
    <message>
        <source>&amp;Let orders that are not urgent become late, if more then gain</source>
        <translation>&amp;Retarder des commandes non urgentes si davantage y gagnent</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>Planification</translation>
    </message>
    <message>
        <source>Orders on time</source>
        <translation>Commandes à l’heure</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Client</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorité</translation>
    </message>
    <message>
        <source>Needed by</source>
        <translation>Date requise</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Effet</translation>
    </message>
    <message>
        <source>Orders affected</source>
        <translation>Commandes concernées</translation>
    </message>
    <message>
        <source>This plan cannot be used.</source>
        <translation>Ce plan ne peut pas être utilisé.</translation>
    </message>
    <message>
        <source>Looking for the best plan…</source>
        <translation>Recherche du meilleur plan…</translation>
    </message>
    <message>
        <source>Plan again</source>
        <translation>Replanifier</translation>
    </message>
    <message>
        <source>No plan was found that has more orders on time than now.</source>
        <translation>Aucun plan trouvé ne met plus de commandes à l’heure qu’actuellement.</translation>
    </message>
    <message>
        <source>The solver could not be used, so a better plan may exist: %1</source>
        <translation>Le solveur n’a pas pu être utilisé ; un meilleur plan existe peut-être : %1</translation>
    </message>
    <message>
        <source>Goes short</source>
        <translation>Passe en reliquat</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Plus tard</translation>
    </message>
    <message>
        <source>Gives up %1</source>
        <translation>Cède %1</translation>
    </message>
</context>
<context>
    <name>allot::desktop::PreviewPanel</name>
    <message>
        <source>Goes short</source>
        <translation>Passe en reliquat</translation>
    </message>
    <message>
        <source>Later than needed</source>
        <translation>Hors délai</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Plus tard</translation>
    </message>
    <message>
        <source>Backordered</source>
        <translation>En reliquat</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Annulé</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Supprimé</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>Servi</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Plus tôt</translation>
    </message>
    <message>
        <source>Placed</source>
        <translation>Affecté</translation>
    </message>
    <message>
        <source>Dispatched</source>
        <translation>Expédié</translation>
    </message>
    <message>
        <source>Same promise</source>
        <translation>Même délai</translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be short.</source>
        <translation>
            <numerusform>%Ln ligne sera en reliquat.</numerusform>
            <numerusform>%Ln lignes seront en reliquat.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be promised later.</source>
        <translation>
            <numerusform>%Ln ligne aura un délai plus long.</numerusform>
            <numerusform>%Ln lignes auront un délai plus long.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be taken off.</source>
        <translation>
            <numerusform>%Ln ligne sera retirée.</numerusform>
            <numerusform>%Ln lignes seront retirées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln backorder(s) will be filled.</source>
        <translation>
            <numerusform>%Ln reliquat sera servi.</numerusform>
            <numerusform>%Ln reliquats seront servis.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be promised earlier.</source>
        <translation>
            <numerusform>%Ln ligne aura un délai plus court.</numerusform>
            <numerusform>%Ln lignes auront un délai plus court.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be placed.</source>
        <translation>
            <numerusform>%Ln ligne sera affectée.</numerusform>
            <numerusform>%Ln lignes seront affectées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be dispatched.</source>
        <translation>
            <numerusform>%Ln ligne sera expédiée.</numerusform>
            <numerusform>%Ln lignes seront expédiées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will change with the same promise.</source>
        <translation>
            <numerusform>%Ln ligne changera en gardant le même délai.</numerusform>
            <numerusform>%Ln lignes changeront en gardant le même délai.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The first %Ln line(s) are listed.</source>
        <translation>
            <numerusform>La liste se limite à %Ln ligne.</numerusform>
            <numerusform>La liste se limite aux %Ln premières lignes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Client</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Qty</source>
        <translation>Qté</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Effet</translation>
    </message>
    <message>
        <source>Order lines affected</source>
        <translation>Lignes de commande concernées</translation>
    </message>
    <message>
        <source>The orders that this affects will show here.</source>
        <translation>Les commandes concernées s’afficheront ici.</translation>
    </message>
    <message>
        <source>This changes nothing.</source>
        <translation>Cela ne change rien.</translation>
    </message>
    <message>
        <source>No order is affected.</source>
        <translation>Aucune commande n’est concernée.</translation>
    </message>
    <message>
        <source>Working out which orders this affects…</source>
        <translation>Recherche des commandes concernées…</translation>
    </message>
    <message>
        <source>Being picked</source>
        <translation>En préparation</translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) is being picked: tell the picker.</source>
        <translation>
            <numerusform>%Ln ligne est en préparation&#xa0;: prévenez le préparateur.</numerusform>
            <numerusform>%Ln lignes sont en préparation&#xa0;: prévenez le préparateur.</numerusform>
        </translation>
    </message>
    <message>
        <source>Show the order lines</source>
        <translation>Afficher les lignes de commande</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ReadingDialog</name>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ReceiveDialog</name>
    <message>
        <source>Receive %1</source>
        <translation>Réceptionner %1</translation>
    </message>
    <message>
        <source>&amp;Receive</source>
        <translation>&amp;Réceptionner</translation>
    </message>
    <message>
        <source>Scan the goods, or type each count and press Enter.</source>
        <translation>Scannez la marchandise, ou saisissez chaque quantité et appuyez sur Entrée.</translation>
    </message>
    <message>
        <source>Batches</source>
        <translation>Lots</translation>
    </message>
    <message>
        <source>&amp;Put away at</source>
        <translation>Ran&amp;ger en</translation>
    </message>
    <message>
        <source>&amp;Counted</source>
        <translation>&amp;Compté</translation>
    </message>
    <message>
        <source>Rest &amp;due on</source>
        <translation>&amp;Solde attendu le</translation>
    </message>
    <message>
        <source>&amp;Location</source>
        <translation>&amp;Emplacement</translation>
    </message>
    <message>
        <source>Lo&amp;t</source>
        <translation>Lot &amp;fournisseur</translation>
    </message>
    <message>
        <source>&amp;Expiry</source>
        <translation>&amp;Péremption</translation>
    </message>
    <message>
        <source>Rest as &amp;advised</source>
        <translation>Le reste comme &amp;annoncé</translation>
    </message>
    <message>
        <source>Counts every batch that has no count yet as advised.</source>
        <translation>Retient la quantité annoncée pour chaque lot pas encore compté.</translation>
    </message>
    <message>
        <source>All as &amp;advised</source>
        <translation>Tout comme &amp;annoncé</translation>
    </message>
    <message>
        <source>Receive without advice</source>
        <translation>Réceptionner sans avis</translation>
    </message>
    <message>
        <source>&amp;Split</source>
        <translation>&amp;Scinder</translation>
    </message>
    <message>
        <source>Adds a line for units of another lot, or for another location.</source>
        <translation>Ajoute une ligne pour des unités d’un autre lot fournisseur, ou pour un autre emplacement.</translation>
    </message>
    <message>
        <source>Re&amp;ference</source>
        <translation>Ré&amp;férence</translation>
    </message>
    <message>
        <source>Such as the number of the delivery note.</source>
        <translation>Par exemple le numéro du bon de livraison.</translation>
    </message>
    <message>
        <source>Add &amp;item</source>
        <translation>Ajouter un art&amp;icle</translation>
    </message>
    <message>
        <source>Where each product lies already</source>
        <translation>Là où chaque article se trouve déjà</translation>
    </message>
    <message>
        <source>A SKU that was not advised</source>
        <translation>Un SKU qui n’était pas annoncé</translation>
    </message>
    <message>
        <source>Of them da&amp;maged</source>
        <translation>Dont endo&amp;mmagés</translation>
    </message>
    <message>
        <source>Count the damaged units with the others.</source>
        <translation>Comptez les unités endommagées avec les autres.</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ReceivePresenter</name>
    <message>
        <source>Location: %1</source>
        <translation>Emplacement&#xa0;: %1</translation>
    </message>
    <message>
        <source>Every batch is counted.</source>
        <translation>Tous les lots sont comptés.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln batch(es) not counted yet. What is not counted stays in transit.</source>
        <translation>
            <numerusform>%Ln lot pas encore compté. Ce qui n’est pas compté reste en transit.</numerusform>
            <numerusform>%Ln lots pas encore comptés. Ce qui n’est pas compté reste en transit.</numerusform>
        </translation>
    </message>
    <message>
        <source>Check the counts, then press Enter to receive.</source>
        <translation>Vérifiez les comptages, puis appuyez sur Entrée pour réceptionner.</translation>
    </message>
    <message>
        <source>That is short. If the rest is still coming, say when. Then press Enter to receive.</source>
        <translation>Il en manque. Si le solde doit encore arriver, indiquez quand. Appuyez ensuite sur Entrée pour réceptionner.</translation>
    </message>
    <message>
        <source>Nothing has been counted yet.</source>
        <translation>Rien n’a encore été compté.</translation>
    </message>
    <message>
        <source>These counts are not saved. Cancel again to drop them.</source>
        <translation>Ces comptages ne sont pas enregistrés. Annulez à nouveau pour les abandonner.</translation>
    </message>
    <message>
        <source>As advised</source>
        <translation>Comme annoncé</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 en plus</translation>
    </message>
    <message>
        <source>%1 due on %2</source>
        <translation>Solde de %1 attendu le %2</translation>
    </message>
    <message>
        <source>%1 short, not coming</source>
        <translation>Manque %1, sans solde à venir</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>Non compté</translation>
    </message>
    <message>
        <source>Expired %1</source>
        <translation>Périmé le %1</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Lot</translation>
    </message>
    <message>
        <source>Advised</source>
        <translation>Annoncé</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>Compté</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Emplacement</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>Lot fourn.</translation>
    </message>
    <message>
        <source>Expiry</source>
        <translation>Péremption</translation>
    </message>
    <message>
        <source>Not advised</source>
        <translation>Non annoncé</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Endommagé</translation>
    </message>
    <message>
        <source>Take it all the same</source>
        <translation>L’accepter quand même</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Count these units, and give them their own lot or location.</source>
        <translation>Comptez ces unités, et donnez-leur leur propre lot fournisseur ou emplacement.</translation>
    </message>
    <message>
        <source>No product has the code “%1”. Add it under Warehouse &gt; New product.</source>
        <translation>Aucun article n’a le code «&#xa0;%1&#xa0;». Ajoutez-le par Entrepôt &gt; Nouvel article.</translation>
    </message>
    <message>
        <source>Scan what came, or add each item by its SKU.</source>
        <translation>Scannez ce qui est arrivé, ou ajoutez chaque article par son SKU.</translation>
    </message>
</context>
<context>
    <name>allot::desktop::RolesDialog</name>
    <message>
        <source>Login</source>
        <translation>Identifiant</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rôle</translation>
    </message>
    <message>
        <source>Logins that have a role</source>
        <translation>Identifiants ayant un rôle</translation>
    </message>
    <message>
        <source>&amp;Grant</source>
        <translation>&amp;Attribuer</translation>
    </message>
    <message>
        <source>Re&amp;voke</source>
        <translation>&amp;Retirer</translation>
    </message>
    <message>
        <source>Roles</source>
        <translation>Rôles</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>The server&apos;s administrator creates logins. One without a role cannot open this warehouse.</source>
        <translation>L’administrateur du serveur crée les identifiants. Un identifiant sans rôle ne peut pas ouvrir cet entrepôt.</translation>
    </message>
    <message>
        <source>&amp;Login</source>
        <translation>&amp;Identifiant</translation>
    </message>
</context>
<context>
    <name>allot::desktop::RolesPresenter</name>
    <message>
        <source>Login</source>
        <translation>Identifiant</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rôle</translation>
    </message>
    <message>
        <source>Manager, and owner</source>
        <translation>Responsable et propriétaire</translation>
    </message>
    <message>
        <source>%1 now has the role %2.</source>
        <translation>%1 a maintenant le rôle %2.</translation>
    </message>
    <message>
        <source>%1 no longer has a role.</source>
        <translation>%1 n’a plus de rôle.</translation>
    </message>
</context>
<context>
    <name>allot::desktop::RowCommands</name>
    <message numerus="yes">
        <source>Select at most %Ln row(s), or export the table.</source>
        <translation>
            <numerusform>Sélectionnez au plus %Ln ligne, ou exportez le tableau.</numerusform>
            <numerusform>Sélectionnez au plus %Ln lignes, ou exportez le tableau.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” does not apply to what is selected.</source>
        <translation>«&#xa0;%1&#xa0;» ne s&apos;applique pas à la sélection.</translation>
    </message>
    <message>
        <source>“%1” is not open to you in this warehouse.</source>
        <translation>«&#xa0;%1&#xa0;» ne vous est pas permis dans cet entrepôt.</translation>
    </message>
    <message>
        <source>“%1” takes one row at a time. Select only one.</source>
        <translation>«&#xa0;%1&#xa0;» traite une ligne à la fois. N&apos;en sélectionnez qu&apos;une.</translation>
    </message>
</context>
<context>
    <name>allot::desktop::SettingsDialog</name>
    <message>
        <source>Each computer&apos;s own</source>
        <translation>Celui de chaque ordinateur</translation>
    </message>
    <message>
        <source>Warehouse settings</source>
        <translation>Paramètres de l’entrepôt</translation>
    </message>
    <message>
        <source>They hold for every desk. The name and address are the sender on packing slips.</source>
        <translation>Ils valent pour tous les postes. Le nom et l’adresse figurent comme expéditeur sur les bons de livraison.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Warehouse &amp;name</source>
        <translation>&amp;Nom de l’entrepôt</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>&amp;Adresse</translation>
    </message>
    <message>
        <source>&amp;Time zone</source>
        <translation>&amp;Fuseau horaire</translation>
    </message>
    <message>
        <source>It is %1 there, and today is %2.</source>
        <translation>Il y est %1, et nous y sommes le %2.</translation>
    </message>
    <message>
        <source>&amp;Let a line take from several batches, and give way if it can wait</source>
        <translation>Une &amp;ligne puise dans plusieurs lots, et cède sa place si elle peut attendre</translation>
    </message>
    <message>
        <source>Flexible rule</source>
        <translation>Règle souple</translation>
    </message>
    <message>
        <source>A line gives way only to a shipment that is due this many days before the line is needed.</source>
        <translation>Une ligne ne cède sa place que pour un arrivage prévu au moins ce nombre de jours avant sa date de besoin.</translation>
    </message>
    <message>
        <source>&amp;Margin in days</source>
        <translation>&amp;Marge en jours</translation>
    </message>
</context>
<context>
    <name>allot::desktop::StockChart</name>
    <message>
        <source>%1: %2 in the warehouse</source>
        <translation>%1&#xa0;: %2 en entrepôt</translation>
    </message>
    <message>
        <source>%1 (earlier days left out)</source>
        <translation>%1 (sans les jours précédents)</translation>
    </message>
</context>
<context>
    <name>allot::desktop::SupplyPanel</name>
    <message>
        <source>Supply and demand</source>
        <translation>Stock et besoins</translation>
    </message>
    <message>
        <source>The chart could not be read</source>
        <translation>Le graphique n’a pas pu être chargé</translation>
    </message>
    <message>
        <source>Nothing to draw</source>
        <translation>Rien à afficher</translation>
    </message>
    <message>
        <source>This product has no stock, none on its way and no backorders.</source>
        <translation>Cet article n’a ni stock en entrepôt, ni stock en transit, ni reliquat.</translation>
    </message>
    <message numerus="yes">
        <source>The chart leaves out the last %Ln batch(es).</source>
        <translation>
            <numerusform>Le graphique omet %Ln lot, le dernier.</numerusform>
            <numerusform>Le graphique omet les %Ln derniers lots.</numerusform>
        </translation>
    </message>
    <message>
        <source>Point at a batch or a line for details. Click to go there.</source>
        <translation>Survolez un lot ou une ligne pour le détail. Cliquez pour y accéder.</translation>
    </message>
</context>
<context>
    <name>allot::desktop::TablePanel</name>
    <message>
        <source>Search: %1</source>
        <translation>Recherche&#xa0;: %1</translation>
    </message>
    <message>
        <source>Filter: %1</source>
        <translation>Filtre&#xa0;: %1</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Copy, export and columns</source>
        <translation>Copie, export et colonnes</translation>
    </message>
    <message>
        <source>&amp;Copy rows</source>
        <translation>&amp;Copier les lignes</translation>
    </message>
    <message>
        <source>E&amp;xport table…</source>
        <translation>E&amp;xporter le tableau…</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Tout afficher</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s)</source>
        <translation>
            <numerusform>%Ln ligne</numerusform>
            <numerusform>%Ln lignes</numerusform>
        </translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>Décompte…</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Aucun résultat</translation>
    </message>
    <message>
        <source>Try other words, or another filter.</source>
        <translation>Essayez d’autres mots ou un autre filtre.</translation>
    </message>
</context>
<context>
    <name>allot::desktop::Tr</name>
    <message>
        <source>Gives each order line a batch of stock.</source>
        <translation>Affecte un lot de stock à chaque ligne de commande.</translation>
    </message>
    <message>
        <source>The warehouse: a file, or a postgresql:// URL. By default, $ALLOT_DB.</source>
        <translation>L’entrepôt&#xa0;: un fichier ou une URL postgresql://. Par défaut, $ALLOT_DB.</translation>
    </message>
    <message>
        <source>DATABASE</source>
        <translation>BASE</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>FICHIER</translation>
    </message>
    <message>
        <source>Shipments or orders to import.</source>
        <translation>Arrivages ou commandes à importer.</translation>
    </message>
    <message>
        <source>Name one file at most.</source>
        <translation>Indiquez un seul fichier au plus.</translation>
    </message>
    <message>
        <source>Enter a date such as %1, or +7 for a week from today.</source>
        <translation>Saisissez une date comme %1, ou +7 pour dans une semaine.</translation>
    </message>
    <message>
        <source>There is no such day as “%1”.</source>
        <translation>La date «&#xa0;%1&#xa0;» n’existe pas.</translation>
    </message>
    <message numerus="yes">
        <source>Exported %Ln row(s) to %1.</source>
        <translation>
            <numerusform>%Ln ligne exportée vers %1.</numerusform>
            <numerusform>%Ln lignes exportées vers %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Export en cours…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>CSV file (*.csv)</source>
        <translation>Fichier CSV (*.csv)</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Classeur Excel (*.xlsx)</translation>
    </message>
    <message>
        <source>Pick changed</source>
        <translation>Préparation modifiée</translation>
    </message>
    <message>
        <source>Stock expired</source>
        <translation>Stock périmé</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>En retard</translation>
    </message>
    <message>
        <source>Backorder</source>
        <translation>Reliquat</translation>
    </message>
    <message>
        <source>Expiry</source>
        <translation>Péremption</translation>
    </message>
    <message>
        <source>This shipment was due on %1. Receive it, or give it a new ETA. These lines wait for it.</source>
        <translation>Cet arrivage était attendu le %1. Réceptionnez-le ou donnez-lui une nouvelle date d’arrivée. Ces lignes l’attendent.</translation>
    </message>
    <message>
        <source>This stock is only good until %1. After that day it takes no lines and cannot be dispatched.</source>
        <translation>Ce stock n’est valable que jusqu’au %1. Ensuite, il n’accepte plus de lignes et ne peut plus être expédié.</translation>
    </message>
    <message>
        <source>Needed by</source>
        <translation>Date requise</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorité</translation>
    </message>
    <message>
        <source>Attention</source>
        <translation>À traiter</translation>
    </message>
    <message>
        <source>Search by order, product or batch</source>
        <translation>Rechercher par commande, article ou lot</translation>
    </message>
    <message>
        <source>Nothing needs attention</source>
        <translation>Rien à traiter</translation>
    </message>
    <message>
        <source>Backorders, late orders, overdue shipments and expiring stock will show here.</source>
        <translation>Les reliquats, commandes hors délai, arrivages en retard et stocks proches de la péremption s’afficheront ici.</translation>
    </message>
    <message>
        <source>Concern</source>
        <translation>Alerte</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Client</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Lot</translation>
    </message>
    <message>
        <source>Qty</source>
        <translation>Qté</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Tout</translation>
    </message>
    <message>
        <source>&amp;Move to good stock</source>
        <translation>Déplacer vers un stock &amp;valable</translation>
    </message>
    <message>
        <source>&amp;Add a batch for it…</source>
        <translation>A&amp;jouter un lot pour la servir…</translation>
    </message>
    <message>
        <source>Add batch</source>
        <translation>Ajouter un lot</translation>
    </message>
    <message>
        <source>&amp;Go to it</source>
        <translation>&amp;Y accéder</translation>
    </message>
    <message>
        <source>Out of stock: %1 in order %2 is now a backorder.</source>
        <translation>Rupture de stock&#xa0;: %1 est maintenant en reliquat dans la commande %2.</translation>
    </message>
    <message numerus="yes">
        <source>Out of stock: %Ln line(s) became backorders.</source>
        <translation>
            <numerusform>Rupture de stock&#xa0;: %Ln ligne est passée en reliquat.</numerusform>
            <numerusform>Rupture de stock&#xa0;: %Ln lignes sont passées en reliquat.</numerusform>
        </translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>Batch %1 of %2</source>
        <translation>Lot %1 de %2</translation>
    </message>
    <message>
        <source>This will be a new product.</source>
        <translation>Ce sera un nouvel article.</translation>
    </message>
    <message>
        <source>Change batch</source>
        <translation>Modifier le lot</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>&amp;Quantity</source>
        <translation>&amp;Quantité</translation>
    </message>
    <message>
        <source>%1 allocated</source>
        <translation>Affecté&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 allocated, %2 dispatched</source>
        <translation>Affecté&#xa0;: %1, expédié&#xa0;: %2</translation>
    </message>
    <message>
        <source>&amp;ETA</source>
        <translation>&amp;Date d’arrivée</translation>
    </message>
    <message>
        <source>Cancel batch</source>
        <translation>Annuler le lot</translation>
    </message>
    <message>
        <source>%1 will hold no more stock. Its lines go to other batches if they can.</source>
        <translation>%1 ne contiendra plus de stock. Ses lignes passent sur d’autres lots si possible.</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>Conserver</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>&amp;Référence</translation>
    </message>
    <message>
        <source>Such as the number of the purchase order or shipment.</source>
        <translation>Par exemple le numéro de la commande d’achat ou de l’arrivage.</translation>
    </message>
    <message>
        <source>&amp;SKU</source>
        <translation>&amp;SKU</translation>
    </message>
    <message>
        <source>Product &amp;name</source>
        <translation>&amp;Nom de l’article</translation>
    </message>
    <message>
        <source>In the warehouse</source>
        <translation>En entrepôt</translation>
    </message>
    <message>
        <source>&amp;Location</source>
        <translation>&amp;Emplacement</translation>
    </message>
    <message>
        <source>L&amp;ot</source>
        <translation>Lot &amp;fournisseur</translation>
    </message>
    <message>
        <source>E&amp;xpiry</source>
        <translation>&amp;Péremption</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Facultatif</translation>
    </message>
    <message>
        <source>&amp;Add batch…</source>
        <translation>&amp;Ajouter un lot…</translation>
    </message>
    <message>
        <source>C&amp;hange batch…</source>
        <translation>&amp;Modifier le lot…</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modifier</translation>
    </message>
    <message>
        <source>Go to the product</source>
        <translation>Voir l’article</translation>
    </message>
    <message>
        <source>Cancel &amp;batch…</source>
        <translation>Annuler le &amp;lot…</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Annulé</translation>
    </message>
    <message>
        <source>Used up</source>
        <translation>Épuisé</translation>
    </message>
    <message>
        <source>On hold</source>
        <translation>Bloqué</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>Périmé</translation>
    </message>
    <message>
        <source>Batches</source>
        <translation>Lots</translation>
    </message>
    <message>
        <source>Search batches</source>
        <translation>Rechercher des lots</translation>
    </message>
    <message>
        <source>No stock here or on its way.</source>
        <translation>Aucun stock en entrepôt ni en transit.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Référence</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>ETA</source>
        <translation>Arrivée</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Emplacement</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>Lot fourn.</translation>
    </message>
    <message>
        <source>Dispatched</source>
        <translation>Expédié</translation>
    </message>
    <message>
        <source>Allocated</source>
        <translation>Affecté</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>Disponible</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Actuels</translation>
    </message>
    <message>
        <source>In transit</source>
        <translation>En transit</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Soldés</translation>
    </message>
    <message>
        <source>All batches</source>
        <translation>Tous les lots</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantité</translation>
    </message>
    <message>
        <source>Held because</source>
        <translation>Motif du blocage</translation>
    </message>
    <message>
        <source>Search by reference, product, lot or location</source>
        <translation>Rechercher par référence, article, lot fournisseur ou emplacement</translation>
    </message>
    <message>
        <source>No stock yet</source>
        <translation>Pas encore de stock</translation>
    </message>
    <message>
        <source>Import a supplier&apos;s file or your stock list, or add a batch by hand.</source>
        <translation>Importez un fichier fournisseur ou votre état de stock, ou ajoutez un lot manuellement.</translation>
    </message>
    <message>
        <source>Open the selected row</source>
        <translation>Ouvrir la ligne sélectionnée</translation>
    </message>
    <message>
        <source>Select all rows</source>
        <translation>Sélectionner toutes les lignes</translation>
    </message>
    <message>
        <source>Commands for the selected rows</source>
        <translation>Actions sur les lignes sélectionnées</translation>
    </message>
    <message>
        <source>Calendar of a date field</source>
        <translation>Calendrier d’un champ de date</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Action</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Touches</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Raccourcis clavier</translation>
    </message>
    <message>
        <source>The log is empty.</source>
        <translation>Le journal est vide.</translation>
    </message>
    <message>
        <source>The log is in %1.</source>
        <translation>Le journal se trouve dans %1.</translation>
    </message>
    <message>
        <source>Allot is free software under the MIT licence. It uses Qt %1 under the GNU LGPL, version 3.</source>
        <translation>Allot est un logiciel libre sous licence MIT. Il utilise Qt %1 sous licence GNU LGPL, version 3.</translation>
    </message>
    <message>
        <source>The translations were made by a language model.</source>
        <translation>Les traductions ont été faites par un modèle de langage.</translation>
    </message>
    <message>
        <source>The icons are Lucide&apos;s, under this licence:</source>
        <translation>Les icônes sont celles de Lucide, sous cette licence&#xa0;:</translation>
    </message>
    <message>
        <source>You are working in %1 as %2.</source>
        <translation>Vous travaillez dans %1 en tant que %2.</translation>
    </message>
    <message>
        <source>About Allot</source>
        <translation>À propos d’Allot</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <translation>&amp;Raccourcis clavier</translation>
    </message>
    <message>
        <source>Open the &amp;log</source>
        <translation>Ouvrir le &amp;journal</translation>
    </message>
    <message>
        <source>&amp;About Allot</source>
        <translation>À &amp;propos d’Allot</translation>
    </message>
    <message>
        <source>Undone</source>
        <translation>Défait</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Supprimé</translation>
    </message>
    <message>
        <source>New line</source>
        <translation>Nouvelle ligne</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historique</translation>
    </message>
    <message>
        <source>Nothing has happened yet</source>
        <translation>Aucune modification pour l’instant</translation>
    </message>
    <message>
        <source>Every change is recorded here: who made it, when, and what it moved.</source>
        <translation>Chaque modification est consignée ici&#xa0;: son auteur, sa date et ce qu’elle a déplacé.</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Quand</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Qui</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Quoi</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Commandes</translation>
    </message>
    <message>
        <source>Warehouse work</source>
        <translation>Opérations d’entrepôt</translation>
    </message>
    <message>
        <source>Imports</source>
        <translation>Imports</translation>
    </message>
    <message>
        <source>Undos</source>
        <translation>Retours en arrière</translation>
    </message>
    <message>
        <source>Lines moved</source>
        <translation>Lignes déplacées</translation>
    </message>
    <message>
        <source>Search lines</source>
        <translation>Rechercher des lignes</translation>
    </message>
    <message>
        <source>This moved no order line.</source>
        <translation>Aucune ligne de commande n’a été déplacée.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Vers</translation>
    </message>
    <message>
        <source>All lines</source>
        <translation>Toutes les lignes</translation>
    </message>
    <message>
        <source>New lines</source>
        <translation>Nouvelles lignes</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>Déplacées</translation>
    </message>
    <message>
        <source>Backordered</source>
        <translation>En reliquat</translation>
    </message>
    <message>
        <source>Undoing…</source>
        <translation>Retour en arrière…</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Défaire</translation>
    </message>
    <message>
        <source>Take back “%1”, of %2?</source>
        <translation>Défaire «&#xa0;%1&#xa0;», du %2&#xa0;?</translation>
    </message>
    <message>
        <source>It records work with real goods. Undo it only if that work did not happen as recorded.</source>
        <translation>Il s’agit d’une opération physique sur la marchandise. Ne la défaites que si elle ne s’est pas déroulée comme enregistré.</translation>
    </message>
    <message>
        <source>&amp;Undo last change</source>
        <translation>&amp;Défaire la dernière modification</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 depuis %2</translation>
    </message>
    <message>
        <source>Columns: %1.</source>
        <translation>Colonnes : %1.</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>Save a template</source>
        <translation>Enregistrer un modèle</translation>
    </message>
    <message>
        <source>shipments</source>
        <translation>arrivages</translation>
    </message>
    <message>
        <source>orders</source>
        <translation>commandes</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Fichier %1 enregistré.</translation>
    </message>
    <message>
        <source>You may look at this warehouse, but not import into it.</source>
        <translation>Vous pouvez consulter cet entrepôt, mais pas y importer.</translation>
    </message>
    <message>
        <source>Open a warehouse to import into first.</source>
        <translation>Ouvrez d’abord un entrepôt dans lequel importer.</translation>
    </message>
    <message>
        <source>Import shipments</source>
        <translation>Importer des arrivages</translation>
    </message>
    <message>
        <source>Import orders</source>
        <translation>Importer des commandes</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Copy some rows in a spreadsheet first.</source>
        <translation>Copiez d’abord des lignes dans un tableur.</translation>
    </message>
    <message>
        <source>pasted rows</source>
        <translation>lignes collées</translation>
    </message>
    <message>
        <source>Import &amp;shipments…</source>
        <translation>Importer des &amp;arrivages…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+I</source>
        <translation>Ctrl+Shift+I</translation>
    </message>
    <message>
        <source>&amp;Import orders…</source>
        <translation>&amp;Importer des commandes…</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Import &amp;pasted rows…</source>
        <translation>Im&amp;porter des lignes collées…</translation>
    </message>
    <message>
        <source>Save a shipments template…</source>
        <translation>Enregistrer un modèle d’arrivages…</translation>
    </message>
    <message>
        <source>Save an orders template…</source>
        <translation>Enregistrer un modèle de commandes…</translation>
    </message>
    <message>
        <source>Shipments</source>
        <translation>Arrivages</translation>
    </message>
    <message>
        <source>Choose the sheet.</source>
        <translation>Choisissez la feuille.</translation>
    </message>
    <message>
        <source>Choose it above a column, or give one for all rows.</source>
        <translation>Choisissez ce champ au-dessus d’une colonne, ou donnez une valeur commune à toutes les lignes.</translation>
    </message>
    <message>
        <source>Choose it above a column.</source>
        <translation>Choisissez ce champ au-dessus d’une colonne.</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>Utiliser %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Say which is right, and the others are marked for you to correct.</source>
        <translation>Indiquez le bon format&#xa0;: les autres dates seront marquées pour que vous les corrigiez.</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Jour en premier</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Mois en premier</translation>
    </message>
    <message>
        <source>Thousands: it is %1</source>
        <translation>Milliers&#xa0;: c’est %1</translation>
    </message>
    <message>
        <source>Decimals: it is a fraction</source>
        <translation>Décimales&#xa0;: ce n’est pas un entier</translation>
    </message>
    <message>
        <source>Decimals: it is %1</source>
        <translation>Décimales&#xa0;: c’est %1</translation>
    </message>
    <message>
        <source>A further batch</source>
        <translation>Un lot supplémentaire</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s) cannot be imported. Double-click a marked cell to correct it, or import only the good rows.</source>
        <translation>
            <numerusform>%Ln ligne ne peut pas être importée. Double-cliquez sur une cellule marquée pour la corriger, ou n’importez que les lignes correctes.</numerusform>
            <numerusform>%Ln lignes ne peuvent pas être importées. Double-cliquez sur une cellule marquée pour la corriger, ou n’importez que les lignes correctes.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 new, %2 changed, %3 unchanged, %4 bad; %5 units.</source>
        <translation>Nouvelles&#xa0;: %1, modifiées&#xa0;: %2, inchangées&#xa0;: %3, incorrectes&#xa0;: %4&#xa0;; unités&#xa0;: %5.</translation>
    </message>
    <message>
        <source>New lines: %1 placed, %2 backordered.</source>
        <translation>Nouvelles lignes&#xa0;: %1 avec un lot, %2 en reliquat.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln new product(s).</source>
        <translation>
            <numerusform>%Ln nouvel article.</numerusform>
            <numerusform>%Ln nouveaux articles.</numerusform>
        </translation>
    </message>
    <message>
        <source>Amend line</source>
        <translation>Modifier la ligne</translation>
    </message>
    <message>
        <source>Amend</source>
        <translation>Modifier</translation>
    </message>
    <message>
        <source>Reallocate line</source>
        <translation>Réaffecter la ligne</translation>
    </message>
    <message>
        <source>%1 goes to the best batch that has room for it today.</source>
        <translation>La ligne %1 passe sur le meilleur lot qui peut la servir aujourd’hui.</translation>
    </message>
    <message>
        <source>Reallocate</source>
        <translation>Réaffecter</translation>
    </message>
    <message>
        <source>Cancel line</source>
        <translation>Annuler la ligne</translation>
    </message>
    <message>
        <source>%1 gives up its stock. The line stays on record.</source>
        <translation>La ligne %1 libère son stock. Elle reste enregistrée.</translation>
    </message>
    <message>
        <source>Move to a batch</source>
        <translation>Déplacer vers un lot</translation>
    </message>
    <message>
        <source>Choose a batch for %1. Rebalancing will leave it there.</source>
        <translation>Choisissez un lot pour la ligne %1. Le rééquilibrage l’y laissera.</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Déplacer</translation>
    </message>
    <message>
        <source>Take another line&apos;s place</source>
        <translation>Prendre la place d’une autre ligne</translation>
    </message>
    <message>
        <source>Choose the line that gives up its place to %1.</source>
        <translation>Choisissez la ligne qui cède sa place à %1.</translation>
    </message>
    <message>
        <source>Take its place</source>
        <translation>Prendre sa place</translation>
    </message>
    <message>
        <source>&amp;Why?</source>
        <translation>&amp;Pourquoi&#xa0;?</translation>
    </message>
    <message>
        <source>&amp;Amend line…</source>
        <translation>&amp;Modifier la ligne…</translation>
    </message>
    <message>
        <source>&amp;Reallocate line…</source>
        <translation>&amp;Réaffecter la ligne…</translation>
    </message>
    <message>
        <source>&amp;Move to a batch…</source>
        <translation>&amp;Déplacer vers un lot…</translation>
    </message>
    <message>
        <source>&amp;Take another line&apos;s place…</source>
        <translation>Prendre la place d’une au&amp;tre ligne…</translation>
    </message>
    <message>
        <source>Go to the order</source>
        <translation>Voir la commande</translation>
    </message>
    <message>
        <source>Go to the batch</source>
        <translation>Voir le lot</translation>
    </message>
    <message>
        <source>Cancel &amp;line…</source>
        <translation>Annuler la &amp;ligne…</translation>
    </message>
    <message>
        <source>Order lines</source>
        <translation>Lignes de commande</translation>
    </message>
    <message>
        <source>No order lines.</source>
        <translation>Aucune ligne de commande.</translation>
    </message>
    <message>
        <source>Promise</source>
        <translation>Délai</translation>
    </message>
    <message>
        <source>Open lines</source>
        <translation>Lignes en cours</translation>
    </message>
    <message>
        <source>Placed</source>
        <translation>Affecté</translation>
    </message>
    <message>
        <source>Being picked</source>
        <translation>En préparation</translation>
    </message>
    <message>
        <source>C&amp;ustomer</source>
        <translation>C&amp;lient</translation>
    </message>
    <message>
        <source>&amp;Needed by</source>
        <translation>&amp;Date requise</translation>
    </message>
    <message>
        <source>U&amp;rgent: serve it before normal orders</source>
        <translation>&amp;Urgente&#xa0;: à servir avant les commandes normales</translation>
    </message>
    <message>
        <source>Add lines</source>
        <translation>Ajouter des lignes</translation>
    </message>
    <message>
        <source>Order %1</source>
        <translation>Commande %1</translation>
    </message>
    <message>
        <source>Change order</source>
        <translation>Modifier la commande</translation>
    </message>
    <message>
        <source>Cancel order</source>
        <translation>Annuler la commande</translation>
    </message>
    <message>
        <source>The open lines of order %1 give up their stock. The order stays on record.</source>
        <translation>Les lignes en cours de la commande %1 libèrent leur stock. La commande reste enregistrée.</translation>
    </message>
    <message>
        <source>&amp;New order…</source>
        <translation>&amp;Nouvelle commande…</translation>
    </message>
    <message>
        <source>C&amp;hange order…</source>
        <translation>M&amp;odifier la commande…</translation>
    </message>
    <message>
        <source>&amp;Add lines…</source>
        <translation>&amp;Ajouter des lignes…</translation>
    </message>
    <message>
        <source>Cancel &amp;order…</source>
        <translation>Annuler la &amp;commande…</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Prêt</translation>
    </message>
    <message>
        <source>Waiting, overdue</source>
        <translation>En attente, en retard</translation>
    </message>
    <message>
        <source>Waiting, %1</source>
        <translation>En attente, %1</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>Manquant</translation>
    </message>
    <message>
        <source>On the shelf</source>
        <translation>En rayon</translation>
    </message>
    <message>
        <source>Due %1</source>
        <translation>Attendu le %1</translation>
    </message>
    <message>
        <source>Urgent</source>
        <translation>Urgent</translation>
    </message>
    <message>
        <source>%1 × %2 in order %3</source>
        <translation>%1 × %2 de la commande %3</translation>
    </message>
    <message>
        <source>%1, late</source>
        <translation>%1, hors délai</translation>
    </message>
    <message>
        <source>Search by order or customer</source>
        <translation>Rechercher par commande ou client</translation>
    </message>
    <message>
        <source>No orders yet</source>
        <translation>Pas encore de commandes</translation>
    </message>
    <message>
        <source>Import a file of orders, or enter one by hand. Each line gets a batch at once.</source>
        <translation>Importez un fichier de commandes, ou saisissez-en une. Chaque ligne reçoit aussitôt un lot.</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unités</translation>
    </message>
    <message>
        <source>All orders</source>
        <translation>Toutes les commandes</translation>
    </message>
    <message>
        <source>Open orders</source>
        <translation>Commandes en cours</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>En attente</translation>
    </message>
    <message>
        <source>Later than needed</source>
        <translation>Hors délai</translation>
    </message>
    <message>
        <source>Rebalance…</source>
        <translation>Rééquilibrer…</translation>
    </message>
    <message>
        <source>Add batch…</source>
        <translation>Ajouter un lot…</translation>
    </message>
    <message>
        <source>Product settings…</source>
        <translation>Paramètres de l’article…</translation>
    </message>
    <message>
        <source>Explanation</source>
        <translation>Explication</translation>
    </message>
    <message>
        <source>Finding out…</source>
        <translation>Analyse…</translation>
    </message>
    <message>
        <source>Why this line is where it is</source>
        <translation>Pourquoi cette ligne est là</translation>
    </message>
    <message>
        <source>Supply and demand</source>
        <translation>Stock et besoins</translation>
    </message>
    <message>
        <source>Find &amp;anything…</source>
        <translation>Recherche &amp;globale…</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Nothing to buy</source>
        <translation>Rien à acheter</translation>
    </message>
    <message>
        <source>Every order line has stock, here or on its way.</source>
        <translation>Chaque ligne de commande a du stock, en entrepôt ou en transit.</translation>
    </message>
    <message>
        <source>Shortages</source>
        <translation>Manquants</translation>
    </message>
    <message>
        <source>Search by SKU, name or barcode</source>
        <translation>Rechercher par SKU, nom ou code-barres</translation>
    </message>
    <message>
        <source>To buy</source>
        <translation>À acheter</translation>
    </message>
    <message>
        <source>All shortages</source>
        <translation>Tous les manquants</translation>
    </message>
    <message>
        <source>Needed by a date</source>
        <translation>Avec date requise</translation>
    </message>
    <message>
        <source>Lines of this product may be split, so its free stock counts.</source>
        <translation>Les lignes de cet article peuvent être fractionnées&#xa0;; son stock disponible est donc pris en compte.</translation>
    </message>
    <message>
        <source>Buy %1</source>
        <translation>Acheter %1</translation>
    </message>
    <message>
        <source>&amp;Add the batch bought…</source>
        <translation>&amp;Ajouter le lot acheté…</translation>
    </message>
    <message>
        <source>Go to the &amp;product</source>
        <translation>&amp;Voir l’article</translation>
    </message>
    <message>
        <source>Product settings</source>
        <translation>Paramètres de l’article</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Nom</translation>
    </message>
    <message>
        <source>&amp;Barcodes</source>
        <translation>&amp;Codes-barres</translation>
    </message>
    <message>
        <source>Put a comma between several.</source>
        <translation>Séparez-les par des virgules.</translation>
    </message>
    <message>
        <source>Order &amp;limit</source>
        <translation>&amp;Limite par commande</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Aucune limite</translation>
    </message>
    <message>
        <source>The most that one line may ask for.</source>
        <translation>La quantité maximale d’une ligne.</translation>
    </message>
    <message>
        <source>&amp;Split a line that no single batch can take</source>
        <translation>&amp;Fractionner une ligne si aucun lot ne suffit seul</translation>
    </message>
    <message>
        <source>Splitting</source>
        <translation>Fractionnement</translation>
    </message>
    <message numerus="yes">
        <source>For %Ln product(s)</source>
        <translation>
            <numerusform>Pour %Ln article</numerusform>
            <numerusform>Pour %Ln articles</numerusform>
        </translation>
    </message>
    <message>
        <source>Leave as it is</source>
        <translation>Ne pas modifier</translation>
    </message>
    <message>
        <source>&amp;Splitting</source>
        <translation>&amp;Fractionnement</translation>
    </message>
    <message>
        <source>Split a line that no single batch can take</source>
        <translation>Fractionner une ligne si aucun lot ne suffit seul</translation>
    </message>
    <message>
        <source>Keep lines whole</source>
        <translation>Garder les lignes entières</translation>
    </message>
    <message>
        <source>Set a limit</source>
        <translation>Fixer une limite</translation>
    </message>
    <message>
        <source>&amp;Units per line</source>
        <translation>&amp;Unités par ligne</translation>
    </message>
    <message>
        <source>Repacks the open lines of every product.</source>
        <translation>Redistribue les lignes en cours de tous les articles.</translation>
    </message>
    <message>
        <source>Repacks the open lines of %1.</source>
        <translation>Redistribue les lignes en cours de %1.</translation>
    </message>
    <message numerus="yes">
        <source>Repacks the open lines of %Ln product(s).</source>
        <translation>
            <numerusform>Redistribue les lignes en cours de %Ln article.</numerusform>
            <numerusform>Redistribue les lignes en cours de %Ln articles.</numerusform>
        </translation>
    </message>
    <message>
        <source>That can fill backorders and bring promises forward. No line goes short, and those being picked or placed by hand stay.</source>
        <translation>Cela peut servir des reliquats et raccourcir des délais. Aucune ligne ne passe en reliquat, et celles en préparation ou affectées manuellement ne bougent pas.</translation>
    </message>
    <message>
        <source>Rebalance</source>
        <translation>Rééquilibrer</translation>
    </message>
    <message>
        <source>&amp;Rebalance all products…</source>
        <translation>Rééquilibrer &amp;tous les articles…</translation>
    </message>
    <message>
        <source>Product &amp;settings…</source>
        <translation>&amp;Paramètres de l’article…</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Paramètres</translation>
    </message>
    <message>
        <source>&amp;Rebalance…</source>
        <translation>&amp;Rééquilibrer…</translation>
    </message>
    <message>
        <source>&amp;Add a batch of this product…</source>
        <translation>&amp;Ajouter un lot de cet article…</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Autorisé</translation>
    </message>
    <message>
        <source>Products</source>
        <translation>Articles</translation>
    </message>
    <message>
        <source>No products yet</source>
        <translation>Pas encore d’articles</translation>
    </message>
    <message>
        <source>In warehouse</source>
        <translation>En entrepôt</translation>
    </message>
    <message>
        <source>Order limit</source>
        <translation>Limite par cde</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>Tous les articles</translation>
    </message>
    <message>
        <source>Sold out</source>
        <translation>Épuisé</translation>
    </message>
    <message>
        <source>%1 available</source>
        <translation>Disponible&#xa0;: %1</translation>
    </message>
    <message>
        <source>Views of the product</source>
        <translation>Vues de l’article</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Thème</translation>
    </message>
    <message>
        <source>The &amp;system&apos;s theme</source>
        <translation>Thème du &amp;système</translation>
    </message>
    <message>
        <source>&amp;Light theme</source>
        <translation>Thème &amp;clair</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>Thème s&amp;ombre</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>The &amp;system&apos;s language</source>
        <translation>Langue du &amp;système</translation>
    </message>
    <message>
        <source>E&amp;xport table…</source>
        <translation>E&amp;xporter le tableau…</translation>
    </message>
    <message>
        <source>&amp;Search this table</source>
        <translation>&amp;Rechercher dans ce tableau</translation>
    </message>
    <message>
        <source>&amp;Refresh</source>
        <translation>&amp;Actualiser</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>Ro&amp;les…</source>
        <translation>Rô&amp;les…</translation>
    </message>
    <message>
        <source>Receive…</source>
        <translation>Réceptionner…</translation>
    </message>
    <message>
        <source>Move ETA…</source>
        <translation>Replanifier…</translation>
    </message>
    <message>
        <source>Labels…</source>
        <translation>Étiquettes…</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>Remettre en stock</translation>
    </message>
    <message>
        <source>Pick…</source>
        <translation>Préparer…</translation>
    </message>
    <message>
        <source>Dispatch…</source>
        <translation>Expédier…</translation>
    </message>
    <message>
        <source>Print packing slip…</source>
        <translation>Imprimer le bon de livraison…</translation>
    </message>
    <message>
        <source>Save packing slip as PDF…</source>
        <translation>Enregistrer le bon de livraison en PDF…</translation>
    </message>
    <message>
        <source>Receive its shipment…</source>
        <translation>Réceptionner son arrivage…</translation>
    </message>
    <message>
        <source>Count…</source>
        <translation>Compter…</translation>
    </message>
    <message>
        <source>Move to another location…</source>
        <translation>Changer d’emplacement…</translation>
    </message>
    <message>
        <source>Hold…</source>
        <translation>Bloquer…</translation>
    </message>
    <message>
        <source>Release…</source>
        <translation>Débloquer…</translation>
    </message>
    <message>
        <source>Pick list %1</source>
        <translation>Bon de préparation %1</translation>
    </message>
    <message>
        <source>Pick list</source>
        <translation>Bon de préparation</translation>
    </message>
    <message>
        <source>Packing slip %1</source>
        <translation>Bon de livraison %1</translation>
    </message>
    <message>
        <source>Labels %1</source>
        <translation>Étiquettes %1</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>Enregistrer en PDF</translation>
    </message>
    <message>
        <source>PDF file (*.pdf)</source>
        <translation>Fichier PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Sent to the printer: %1.</source>
        <translation>Envoyé à l’imprimante&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The printer did not take it: %1.</source>
        <translation>L’imprimante n’a pas accepté le document&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Nothing of order %1 has been dispatched yet.</source>
        <translation>Rien n’a encore été expédié pour la commande %1.</translation>
    </message>
    <message numerus="yes">
        <source>Labels for %Ln batch(es)</source>
        <translation>
            <numerusform>Étiquettes pour %Ln lot</numerusform>
            <numerusform>Étiquettes pour %Ln lots</numerusform>
        </translation>
    </message>
    <message>
        <source>P&amp;aper</source>
        <translation>&amp;Papier</translation>
    </message>
    <message>
        <source>Already &amp;used on the first sheet</source>
        <translation>Déjà &amp;utilisées sur la première planche</translation>
    </message>
    <message>
        <source>A4 sheet, 14 labels of 99.1 × 38.1 mm</source>
        <translation>Planche A4, 14 étiquettes de 99,1 × 38,1 mm</translation>
    </message>
    <message>
        <source>Roll, 100 × 50 mm</source>
        <translation>Rouleau, 100 × 50 mm</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimer…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>Enregi&amp;strer en PDF…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Product %1</source>
        <translation>Article %1</translation>
    </message>
    <message>
        <source>Shipment due %1</source>
        <translation>Arrivage attendu le %1</translation>
    </message>
    <message numerus="yes">
        <source>“%1” has %Ln other match(es).</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» a %Ln autre correspondance.</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» a %Ln autres correspondances.</numerusform>
        </translation>
    </message>
    <message>
        <source>Search reference, SKU or lot</source>
        <translation>Rechercher par référence, SKU ou lot fournisseur</translation>
    </message>
    <message>
        <source>Nothing is on its way</source>
        <translation>Rien n’est en transit</translation>
    </message>
    <message>
        <source>A batch with an ETA is listed here until it is received.</source>
        <translation>Un lot qui a une date d’arrivée figure ici jusqu’à sa réception.</translation>
    </message>
    <message>
        <source>Shipment</source>
        <translation>Arrivage</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tous</translation>
    </message>
    <message>
        <source>Due today</source>
        <translation>Attendus aujourd’hui</translation>
    </message>
    <message>
        <source>Within a week</source>
        <translation>Sous une semaine</translation>
    </message>
    <message>
        <source>Search SKU or lot</source>
        <translation>Rechercher par SKU ou lot fournisseur</translation>
    </message>
    <message>
        <source>Due on %1</source>
        <translation>Attendu le %1</translation>
    </message>
    <message>
        <source>Batch %1 of %2.</source>
        <translation>Lot %1 de %2.</translation>
    </message>
    <message>
        <source>Type the number, or scan each item.</source>
        <translation>Saisissez la quantité, ou scannez chaque article.</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Comptage</translation>
    </message>
    <message>
        <source>Save count</source>
        <translation>Enregistrer le comptage</translation>
    </message>
    <message>
        <source>&amp;On the shelf</source>
        <translation>En &amp;rayon</translation>
    </message>
    <message>
        <source>%1 expected, with anything picked but not yet dispatched.</source>
        <translation>Attendu&#xa0;: %1, y compris ce qui est prélevé mais pas encore expédié.</translation>
    </message>
    <message>
        <source>&amp;Reason</source>
        <translation>&amp;Motif</translation>
    </message>
    <message>
        <source>&amp;Note</source>
        <translation>&amp;Note</translation>
    </message>
    <message>
        <source>Move ETA</source>
        <translation>Replanifier</translation>
    </message>
    <message>
        <source>All of shipment %1 that is due on %2.</source>
        <translation>Tout ce qui est attendu le %2 dans l’arrivage %1.</translation>
    </message>
    <message>
        <source>New &amp;ETA</source>
        <translation>Nouvelle &amp;date d’arrivée</translation>
    </message>
    <message>
        <source>It gives up its lines, and takes none until it is released.</source>
        <translation>Le lot perd ses lignes et n’en accepte aucune avant son déblocage.</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Bloquer</translation>
    </message>
    <message>
        <source>It is held for this reason: %1</source>
        <translation>Le lot est bloqué pour ce motif&#xa0;: %1</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Débloquer</translation>
    </message>
    <message>
        <source>Try &amp;sample data</source>
        <translation>Essayer les données d’&amp;exemple</translation>
    </message>
    <message>
        <source>Welcome</source>
        <translation>Bienvenue</translation>
    </message>
    <message>
        <source>This is sample data. Try anything: your own warehouse is not affected.</source>
        <translation>Ce sont des données d’exemple. Essayez librement&#xa0;: votre entrepôt n’est pas touché.</translation>
    </message>
    <message>
        <source>Start it afresh</source>
        <translation>Réinitialiser</translation>
    </message>
    <message>
        <source>Back to my warehouse</source>
        <translation>Retour à mon entrepôt</translation>
    </message>
    <message>
        <source>%1 left of %2</source>
        <extracomment>What is left of a batch, and its whole quantity.</extracomment>
        <translation>reste %1 sur %2</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>Indisponible</translation>
    </message>
    <message>
        <source>Delays</source>
        <translation>Retards</translation>
    </message>
    <message>
        <source>Lines delayed</source>
        <translation>Lignes retardées</translation>
    </message>
    <message>
        <source>Search delayed lines</source>
        <translation>Rechercher une ligne retardée</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>All delays</source>
        <translation>Tous les retards</translation>
    </message>
    <message>
        <source>Promised later</source>
        <translation>Délai plus long</translation>
    </message>
    <message>
        <source>Went short</source>
        <translation>Passées en reliquat</translation>
    </message>
    <message>
        <source>Backorder unknown SKUs</source>
        <translation>SKU inconnus en reliquat</translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s) name a SKU that the warehouse has never had. Import its stock first, correct the marked cell, or enter it as a backorder.</source>
        <translation>
            <numerusform>%Ln ligne cite un SKU que l’entrepôt n’a jamais eu. Importez d’abord son stock, corrigez la cellule marquée ou saisissez-la en reliquat.</numerusform>
            <numerusform>%Ln lignes citent des SKU que l’entrepôt n’a jamais eus. Importez d’abord leur stock, corrigez les cellules marquées ou saisissez-les en reliquat.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 stops waiting for stock. The line stays on record.</source>
        <translation>La ligne %1 n’attend plus de stock. Elle reste enregistrée.</translation>
    </message>
    <message>
        <source>%1 on backorder</source>
        <translation>En reliquat&#xa0;: %1</translation>
    </message>
    <message>
        <source>Could not write %1.</source>
        <translation>Impossible d’écrire %1.</translation>
    </message>
    <message>
        <source>Backorders take it first. Lines that moved to other batches stay there until you rebalance the product.</source>
        <translation>Les reliquats sont servis en premier. Les lignes passées sur d’autres lots y restent tant que vous ne rééquilibrez pas le produit.</translation>
    </message>
    <message>
        <source>Upgrading the warehouse for this version of Allot… %1%</source>
        <translation>Mise à niveau de l’entrepôt pour cette version d’Allot… %1 %</translation>
    </message>
    <message numerus="yes">
        <source>%Ln order(s) just became ready: %1</source>
        <translation>
            <numerusform>%Ln commande est maintenant prête&#xa0;: %1</numerusform>
            <numerusform>%Ln commandes sont maintenant prêtes&#xa0;: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Pick %Ln order(s)…</source>
        <translation>
            <numerusform>Préparer %Ln commande…</numerusform>
            <numerusform>Préparer %Ln commandes…</numerusform>
        </translation>
    </message>
    <message>
        <source>Its location is %1.</source>
        <translation>Son emplacement est %1.</translation>
    </message>
    <message>
        <source>Warehouse &amp;settings…</source>
        <translation>&amp;Paramètres de l’entrepôt…</translation>
    </message>
    <message>
        <source>Dispatches</source>
        <translation>Expéditions</translation>
    </message>
    <message>
        <source>Search by order, customer, tracking or SKU</source>
        <translation>Rechercher par commande, client, suivi ou SKU</translation>
    </message>
    <message>
        <source>Nothing has left yet</source>
        <translation>Rien n’est encore parti</translation>
    </message>
    <message>
        <source>Select an order and press F8. Each dispatch is kept here, with its packing slip.</source>
        <translation>Sélectionnez une commande et appuyez sur F8. Chaque expédition est conservée ici, avec son bon de livraison.</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N°</translation>
    </message>
    <message>
        <source>Ship to</source>
        <translation>Livrer à</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Transporteur</translation>
    </message>
    <message>
        <source>Tracking</source>
        <translation>Suivi</translation>
    </message>
    <message>
        <source>Goods dispatched</source>
        <translation>Marchandises expédiées</translation>
    </message>
    <message>
        <source>Search goods</source>
        <translation>Rechercher un article</translation>
    </message>
    <message>
        <source>The order has since been renamed to %1.</source>
        <translation>La commande a depuis été renommée %1.</translation>
    </message>
    <message>
        <source>Dispatch no. %1</source>
        <translation>Expédition n° %1</translation>
    </message>
    <message>
        <source>Print slip</source>
        <translation>Imprimer</translation>
    </message>
    <message>
        <source>Search by order, SKU, product, batch or user</source>
        <translation>Commande, SKU, article, lot ou utilisateur</translation>
    </message>
    <message>
        <source>Go to what it changed</source>
        <translation>Voir ce qui a été modifié</translation>
    </message>
    <message>
        <source>Open the settings…</source>
        <translation>Ouvrir les paramètres…</translation>
    </message>
    <message>
        <source>Contact</source>
        <translation>Contact</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Remarque</translation>
    </message>
    <message>
        <source>Rename order</source>
        <translation>Renommer la commande</translation>
    </message>
    <message>
        <source>Order %1 keeps its lines and their stock. Its past dispatches keep the id that was on their slips.</source>
        <translation>La commande %1 garde ses lignes et leur stock. Ses expéditions passées gardent le numéro qui figurait sur leurs bons.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>&amp;New id</source>
        <translation>&amp;Nouveau numéro</translation>
    </message>
    <message>
        <source>&amp;Rename order…</source>
        <translation>&amp;Renommer la commande…</translation>
    </message>
    <message>
        <source>&amp;Ship to</source>
        <translation>&amp;Adresse de livraison</translation>
    </message>
    <message>
        <source>&amp;Phone</source>
        <translation>&amp;Téléphone</translation>
    </message>
    <message>
        <source>&amp;Mail</source>
        <translation>E-&amp;mail</translation>
    </message>
    <message>
        <source>No&amp;te, printed on the packing slip</source>
        <translation>Remar&amp;que, pour le bon de livraison</translation>
    </message>
    <message>
        <source>Entered</source>
        <translation>Saisie</translation>
    </message>
    <message>
        <source>Dispatch %1 has been undone, so it has no slip.</source>
        <translation>L’expédition %1 a été défaite et n’a donc pas de bon.</translation>
    </message>
    <message>
        <source>Advised %1, counted %2</source>
        <translation>Annoncé %1, compté %2</translation>
    </message>
    <message>
        <source>Was %1, now %2</source>
        <translation>Avant %1, après %2</translation>
    </message>
    <message>
        <source>Reversed</source>
        <translation>Défait</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Ouverture</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Reçu</translation>
    </message>
    <message>
        <source>Relocated</source>
        <translation>Déplacé</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>Compté</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>Corrigé</translation>
    </message>
    <message>
        <source>What was there when the ledger began</source>
        <translation>Stock présent à l’ouverture du journal</translation>
    </message>
    <message>
        <source>%1 to another location</source>
        <translation>%1 vers un autre emplacement</translation>
    </message>
    <message>
        <source>Stock card</source>
        <translation>Fiche de stock</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>None of this product has come into the warehouse yet.</source>
        <translation>Cet article n’est encore jamais entré en entrepôt.</translation>
    </message>
    <message>
        <source>In/out</source>
        <translation>+/−</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>Solde</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Motif</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>Réceptions</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Comptages</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Déplacements</translation>
    </message>
    <message>
        <source>Stock over time</source>
        <translation>Évolution du stock</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Stock</translation>
    </message>
    <message>
        <source>Search by product, batch or location</source>
        <translation>Rechercher par article, lot ou emplacement</translation>
    </message>
    <message>
        <source>No stock on that day</source>
        <translation>Aucun stock ce jour-là</translation>
    </message>
    <message>
        <source>Stock in transit is not listed.</source>
        <translation>Le stock en transit n’est pas listé.</translation>
    </message>
    <message>
        <source>At the end of</source>
        <translation>À la fin du</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Aujourd’hui</translation>
    </message>
    <message>
        <source>That day has not come yet</source>
        <translation>Ce jour n’est pas encore arrivé</translation>
    </message>
    <message>
        <source>Choose today, or an earlier day.</source>
        <translation>Choisissez aujourd’hui ou un jour antérieur.</translation>
    </message>
    <message>
        <source>The stock of that day is not known</source>
        <translation>Le stock de ce jour n’est pas connu</translation>
    </message>
    <message>
        <source>This warehouse&apos;s ledger begins on %1. Choose that day, or a later one.</source>
        <translation>Le journal des mouvements de cet entrepôt commence le %1. Choisissez ce jour ou un jour ultérieur.</translation>
    </message>
    <message>
        <source>Stock on a day</source>
        <translation>Stock à une date</translation>
    </message>
    <message>
        <source>Stock on a &amp;day</source>
        <translation>Stock à une &amp;date</translation>
    </message>
    <message>
        <source>Send now</source>
        <translation>À expédier</translation>
    </message>
    <message>
        <source>Too late</source>
        <translation>Trop tard</translation>
    </message>
    <message>
        <source>Short-dated</source>
        <translation>Date courte</translation>
    </message>
    <message>
        <source>%1 changed while it was being picked</source>
        <translation>%1 a changé pendant sa préparation</translation>
    </message>
    <message numerus="yes">
        <source>%1 in %2 cannot be sent: %Ln order(s)</source>
        <extracomment>A SKU and a batch&apos;s reference.</extracomment>
        <translation>
            <numerusform>%1 dans %2 ne peut pas partir&#xa0;: %Ln commande</numerusform>
            <numerusform>%1 dans %2 ne peut pas partir&#xa0;: %Ln commandes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Ready, and past the day needed: %Ln order(s)</source>
        <translation>
            <numerusform>Prêt, mais la date demandée est passée&#xa0;: %Ln commande</numerusform>
            <numerusform>Prêt, mais la date demandée est passée&#xa0;: %Ln commandes</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is overdue</source>
        <translation>%1 est en retard</translation>
    </message>
    <message numerus="yes">
        <source>%1 is overdue: %Ln order(s)</source>
        <translation>
            <numerusform>%1 est en retard&#xa0;: %Ln commande</numerusform>
            <numerusform>%1 est en retard&#xa0;: %Ln commandes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 is short: %Ln urgent order(s)</source>
        <translation>
            <numerusform>%1 manque&#xa0;: %Ln commande urgente</numerusform>
            <numerusform>%1 manque&#xa0;: %Ln commandes urgentes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 comes later than needed: %Ln order(s)</source>
        <translation>
            <numerusform>%1 arrive trop tard&#xa0;: %Ln commande</numerusform>
            <numerusform>%1 arrive trop tard&#xa0;: %Ln commandes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 in %2 will not last: %Ln order(s)</source>
        <extracomment>A SKU and a batch&apos;s reference.</extracomment>
        <translation>
            <numerusform>%1 dans %2 périme trop tôt&#xa0;: %Ln commande</numerusform>
            <numerusform>%1 dans %2 périme trop tôt&#xa0;: %Ln commandes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stock is short: %Ln order(s)</source>
        <translation>
            <numerusform>Du stock manque&#xa0;: %Ln commande</numerusform>
            <numerusform>Du stock manque&#xa0;: %Ln commandes</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in %2 is good until %3</source>
        <extracomment>A SKU, a batch&apos;s reference and a date.</extracomment>
        <translation>%1 dans %2 est bon jusqu’au %3</translation>
    </message>
    <message>
        <source>These lines moved or changed while they were being picked. Check what was taken from the shelf, then put the order back and pick it again.</source>
        <translation>Ces lignes ont bougé ou changé pendant leur préparation. Vérifiez ce qui a été prélevé, puis remettez la commande en stock et préparez-la de nouveau.</translation>
    </message>
    <message>
        <source>This batch is only good until %1, so these lines cannot be dispatched. Move them to good stock, or buy more.</source>
        <translation>Ce lot n’est bon que jusqu’au %1&#xa0;: ces lignes ne peuvent pas être expédiées. Déplacez-les vers du stock valable, ou rachetez-en.</translation>
    </message>
    <message>
        <source>All that these orders need is on the shelf. Pick and dispatch them.</source>
        <translation>Tout ce qu’il faut à ces commandes est en stock. Préparez-les et expédiez-les.</translation>
    </message>
    <message>
        <source>These lines get stock as soon as there is some. Shortages says what to buy, and what would complete the most orders.</source>
        <translation>Ces lignes seront servies dès qu’il y aura du stock. L’écran Manquants indique quoi acheter, et ce qui compléterait le plus de commandes.</translation>
    </message>
    <message>
        <source>This shipment is due on %1, after these lines are needed. Ask the supplier for an earlier day, or tell the customers.</source>
        <translation>Cet arrivage est prévu le %1, après la date demandée pour ces lignes. Demandez une date plus proche au fournisseur, ou prévenez les clients.</translation>
    </message>
    <message>
        <source>This batch is only good until %1, which is too soon for the day on which these lines are needed. Send them early, or move them to a batch that lasts.</source>
        <translation>Ce lot n’est bon que jusqu’au %1, ce qui est trop tôt pour la date demandée de ces lignes. Expédiez-les en avance, ou déplacez-les vers un lot qui dure.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>A part of a line, and all of it.</extracomment>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>Release %1…</source>
        <translation>Débloquer %1…</translation>
    </message>
    <message>
        <source>Add to %1…</source>
        <translation>Compléter %1…</translation>
    </message>
    <message>
        <source>Flexible rule…</source>
        <translation>Règle souple…</translation>
    </message>
    <message>
        <source>Plan…</source>
        <translation>Planifier…</translation>
    </message>
    <message>
        <source>P&amp;lan for the most orders on time…</source>
        <translation>P&amp;lanifier pour servir le plus de commandes à temps…</translation>
    </message>
    <message>
        <source>Flexible rule</source>
        <translation>Règle souple</translation>
    </message>
    <message>
        <source>A line takes stock from several batches, keeps what there is while it waits for the rest, and gives way to an earlier need if it can wait. This holds for every desk, and can be changed in the warehouse settings.</source>
        <translation>Une ligne puise dans plusieurs lots, garde ce qui existe en attendant le reste, et cède la place à un besoin plus proche si elle peut attendre. Cela vaut pour tous les postes, et se modifie dans les paramètres de l’entrepôt.</translation>
    </message>
    <message>
        <source>Use the flexible rule</source>
        <translation>Utiliser la règle souple</translation>
    </message>
    <message>
        <source>Orders completed</source>
        <translation>Commandes complétées</translation>
    </message>
    <message>
        <source>These lines cannot use the free stock. Select one and ask Why? to see what would let it.</source>
        <translation>Ces lignes ne peuvent pas utiliser le stock libre. Choisissez-en une et demandez «&#xa0;Pourquoi&#xa0;?&#xa0;» pour voir ce qui le permettrait.</translation>
    </message>
    <message>
        <source>As the warehouse</source>
        <translation>Comme l’entrepôt</translation>
    </message>
    <message>
        <source>Flexible: from several batches</source>
        <translation>Souple&#xa0;: depuis plusieurs lots</translation>
    </message>
    <message>
        <source>Whole: each line from one batch</source>
        <translation>Entière&#xa0;: chaque ligne depuis un seul lot</translation>
    </message>
    <message>
        <source>For how long stock must still be good once the customer has it.</source>
        <translation>Durée pendant laquelle le stock doit rester valable une fois chez le client.</translation>
    </message>
    <message>
        <source>Shelf life in &amp;days</source>
        <translation>&amp;Durée de vie restante, en jours</translation>
    </message>
    <message>
        <source>&amp;Rule</source>
        <translation>&amp;Règle</translation>
    </message>
    <message>
        <source>Recount</source>
        <translation>Recomptage</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Retourné</translation>
    </message>
    <message>
        <source>Count %1 in %2 again</source>
        <translation>Recompter %1 dans %2</translation>
    </message>
    <message>
        <source>%1 in %2 came back, and is held</source>
        <translation>%1 dans %2 est revenu, et est bloqué</translation>
    </message>
    <message>
        <source>A picker found less than the books said, or a dispatch was reversed after a count. Count the batch, with anything that is picked but has not left.</source>
        <translation>Un préparateur a trouvé moins que le stock enregistré, ou une expédition a été contre-passée après un comptage. Comptez le lot, y compris ce qui est prélevé mais pas encore parti.</translation>
    </message>
    <message>
        <source>Look at the goods, then restock or scrap them. If only some are good, count those first.</source>
        <translation>Examinez les marchandises, puis remettez-les en vente ou au rebut. Si seules certaines sont bonnes, comptez-les d’abord.</translation>
    </message>
    <message>
        <source>This dispatch was undone or reversed: its goods did not leave.</source>
        <translation>Cette expédition a été annulée ou contre-passée&#xa0;: ses marchandises ne sont pas parties.</translation>
    </message>
    <message>
        <source>No order is ready.</source>
        <translation>Aucune commande n’est prête.</translation>
    </message>
    <message>
        <source>&amp;Dispatch all that is ready…</source>
        <translation>&amp;Expédier tout ce qui est prêt…</translation>
    </message>
    <message>
        <source>Packing &amp;bench…</source>
        <translation>Poste d’em&amp;ballage…</translation>
    </message>
    <message>
        <source>Dispatch some of the line…</source>
        <translation>Expédier une partie de la ligne…</translation>
    </message>
    <message>
        <source>Pick put down</source>
        <translation>Préparation en suspens</translation>
    </message>
    <message>
        <source>Picking: %1</source>
        <translation>Préparation&#xa0;: %1</translation>
    </message>
    <message>
        <source>There is no other good stock of %1 on the shelves.</source>
        <translation>Il n’y a pas d’autre stock utilisable de %1 en rayon.</translation>
    </message>
    <message>
        <source>What you take of %1 is what is booked. Other orders make room.</source>
        <translation>Ce que vous prenez de %1 est ce qui est enregistré. Les autres commandes font de la place.</translation>
    </message>
    <message>
        <source>Pick from another batch</source>
        <translation>Prélever dans un autre lot</translation>
    </message>
    <message>
        <source>Book the pick</source>
        <translation>Enregistrer le prélèvement</translation>
    </message>
    <message>
        <source>&amp;Batch</source>
        <translation>&amp;Lot</translation>
    </message>
    <message>
        <source>No ready order is waiting to be picked.</source>
        <translation>Aucune commande prête n’attend d’être préparée.</translation>
    </message>
    <message>
        <source>&amp;Pick all that is ready…</source>
        <translation>&amp;Préparer tout ce qui est prêt…</translation>
    </message>
    <message>
        <source>Packing slips</source>
        <translation>Bons de livraison</translation>
    </message>
    <message>
        <source>Recall list</source>
        <translation>Liste de rappel</translation>
    </message>
    <message>
        <source>None of it has left.</source>
        <translation>Rien n’en est parti.</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Téléphone</translation>
    </message>
    <message>
        <source>Mail</source>
        <translation>E-mail</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Envoyé</translation>
    </message>
    <message>
        <source>Still has</source>
        <translation>Encore chez le client</translation>
    </message>
    <message>
        <source>Who has lot %2 of %1</source>
        <translation>Qui a le lot fournisseur %2 de %1</translation>
    </message>
    <message>
        <source>Who has batch %2 of %1</source>
        <translation>Qui a le lot %2 de %1</translation>
    </message>
    <message>
        <source>Book a return…</source>
        <translation>Enregistrer un retour…</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Scrap</source>
        <translation>Mettre au rebut</translation>
    </message>
    <message>
        <source>%1 of %2 in batch %3 are written off as damaged.</source>
        <translation>%1 × %2 du lot %3 sont sortis du stock comme endommagés.</translation>
    </message>
    <message>
        <source>It did not leave…</source>
        <translation>Elle n’est pas partie…</translation>
    </message>
    <message>
        <source>Recall list…</source>
        <translation>Liste de rappel…</translation>
    </message>
    <message>
        <source>Restock</source>
        <translation>Remettre en vente</translation>
    </message>
    <message>
        <source>Scrap…</source>
        <translation>Mettre au rebut…</translation>
    </message>
    <message>
        <source>Return from %1</source>
        <translation>Retour de %1</translation>
    </message>
    <message>
        <source>The goods come back with their lot. They are held until someone restocks or scraps them.</source>
        <translation>Les marchandises reviennent avec leur lot fournisseur. Elles sont bloquées jusqu’à leur remise en vente ou au rebut.</translation>
    </message>
    <message>
        <source>Book the return</source>
        <translation>Enregistrer le retour</translation>
    </message>
    <message>
        <source>&amp;Goods</source>
        <translation>&amp;Marchandises</translation>
    </message>
    <message>
        <source>Where they left from</source>
        <translation>Là d’où elles sont parties</translation>
    </message>
    <message>
        <source>They can be &amp;sold again at once</source>
        <translation>Elles peuvent être re&amp;vendues tout de suite</translation>
    </message>
    <message>
        <source>Send a re&amp;placement on the same order</source>
        <translation>Envoyer un rem&amp;placement sur la même commande</translation>
    </message>
    <message>
        <source>All of it has come back already.</source>
        <translation>Tout est déjà revenu.</translation>
    </message>
    <message>
        <source>Reverse dispatch no. %1</source>
        <translation>Contre-passer l’expédition n° %1</translation>
    </message>
    <message>
        <source>For goods that were booked, but did not leave. They are stock again, and order %1 is owed them.</source>
        <translation>Pour des marchandises enregistrées, mais qui ne sont pas parties. Elles reviennent en stock et sont dues à la commande %1.</translation>
    </message>
    <message>
        <source>Reverse it</source>
        <translation>Contre-passer</translation>
    </message>
    <message>
        <source>Location labels</source>
        <translation>Étiquettes d’emplacement</translation>
    </message>
    <message>
        <source>Stocktake %1</source>
        <translation>Inventaire %1</translation>
    </message>
    <message>
        <source>Purchase order %1</source>
        <translation>Bon de commande %1</translation>
    </message>
    <message>
        <source>Location %1</source>
        <translation>Emplacement %1</translation>
    </message>
    <message>
        <source>Reorder point</source>
        <translation>Seuil de commande</translation>
    </message>
    <message>
        <source>Order up to</source>
        <translation>Commander jusqu’à</translation>
    </message>
    <message>
        <source>Lead time in days</source>
        <translation>Délai en jours</translation>
    </message>
    <message>
        <source>Use free stock</source>
        <translation>Utiliser le stock libre</translation>
    </message>
    <message>
        <source>%1 gets the flexible rule, under which a line takes from several batches.</source>
        <translation>%1 passe à la règle souple, sous laquelle une ligne puise dans plusieurs lots.</translation>
    </message>
    <message>
        <source>Order…</source>
        <translation>Commander…</translation>
    </message>
    <message>
        <source>Use free stock…</source>
        <translation>Utiliser le stock libre…</translation>
    </message>
    <message>
        <source>Packs and buying…</source>
        <translation>Conditionnements et achat…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln product(s) fell below the reorder point.</source>
        <translation>
            <numerusform>%Ln article est passé sous le seuil de commande.</numerusform>
            <numerusform>%Ln articles sont passés sous le seuil de commande.</numerusform>
        </translation>
    </message>
    <message>
        <source>Buying</source>
        <translation>Achats</translation>
    </message>
    <message>
        <source>Purchase order</source>
        <translation>Bon de commande</translation>
    </message>
    <message>
        <source>Order the products that have no supplier</source>
        <translation>Commander les articles sans fournisseur</translation>
    </message>
    <message>
        <source>Order from %1</source>
        <translation>Commander chez %1</translation>
    </message>
    <message>
        <source>Send this to the supplier. “Ordered” then enters it as a shipment.</source>
        <translation>Envoyez ceci au fournisseur. «&#xa0;Commandé&#xa0;» l’enregistre ensuite comme arrivage.</translation>
    </message>
    <message>
        <source>&amp;Ordered</source>
        <translation>C&amp;ommandé</translation>
    </message>
    <message>
        <source>Search by supplier or product</source>
        <translation>Chercher par fournisseur ou article</translation>
    </message>
    <message>
        <source>A product is listed here when it is short, or below the reorder point that you give it.</source>
        <translation>Un article figure ici quand il manque, ou qu’il est sous le seuil de commande que vous lui donnez.</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Fournisseur</translation>
    </message>
    <message>
        <source>In packs</source>
        <translation>Conditionnement</translation>
    </message>
    <message>
        <source>Order by</source>
        <translation>À commander avant le</translation>
    </message>
    <message>
        <source>To order today</source>
        <translation>À commander aujourd’hui</translation>
    </message>
    <message>
        <source>Location labels…</source>
        <translation>Étiquettes d’emplacement…</translation>
    </message>
    <message>
        <source>&amp;Copies of each</source>
        <translation>&amp;Exemplaires de chacune</translation>
    </message>
    <message numerus="yes">
        <source>Labels for %Ln location(s)</source>
        <translation>
            <numerusform>Étiquettes pour %Ln emplacement</numerusform>
            <numerusform>Étiquettes pour %Ln emplacements</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>&amp;Unité</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>The least that can be sold, such as g or cm.</source>
        <translation>Le plus petit qui se vende, comme g ou cm.</translation>
    </message>
    <message>
        <source>&amp;Packs</source>
        <translation>&amp;Conditionnements</translation>
    </message>
    <message>
        <source>Such as box=24, pallet=960. A barcode follows a colon.</source>
        <translation>Par exemple carton=24, palette=960. Un code-barres suit un deux-points.</translation>
    </message>
    <message>
        <source>Supp&amp;lier</source>
        <translation>&amp;Fournisseur</translation>
    </message>
    <message>
        <source>Lead time in &amp;days</source>
        <translation>&amp;Délai en jours</translation>
    </message>
    <message>
        <source>&amp;Reorder point</source>
        <translation>Seui&amp;l de commande</translation>
    </message>
    <message>
        <source>Buy once less than this will be left.</source>
        <translation>Acheter dès qu’il en restera moins.</translation>
    </message>
    <message>
        <source>&amp;Order up to</source>
        <translation>Commander &amp;jusqu’à</translation>
    </message>
    <message>
        <source>Then buy up to this level.</source>
        <translation>Acheter alors jusqu’à ce niveau.</translation>
    </message>
    <message>
        <source>New product</source>
        <translation>Nouvel article</translation>
    </message>
    <message>
        <source>Only the SKU is needed.</source>
        <translation>Seul le SKU est nécessaire.</translation>
    </message>
    <message>
        <source>Add product</source>
        <translation>Ajouter l’article</translation>
    </message>
    <message>
        <source>Packs and buying</source>
        <translation>Conditionnements et achat</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>Renommer %1</translation>
    </message>
    <message>
        <source>The old SKU will still find it, in files and scans.</source>
        <translation>L’ancien SKU le trouvera toujours, dans les fichiers et au scan.</translation>
    </message>
    <message>
        <source>New &amp;product…</source>
        <translation>Nouvel art&amp;icle…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renommer…</translation>
    </message>
    <message>
        <source>Retire</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Bring back</source>
        <translation>Remettre en service</translation>
    </message>
    <message>
        <source>Add one, or let it appear with its first batch.</source>
        <translation>Ajoutez-en un, ou laissez-le apparaître avec son premier lot.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>Retired</source>
        <translation>Retiré</translation>
    </message>
    <message>
        <source>Packs</source>
        <translation>Conditionnements</translation>
    </message>
    <message>
        <source>&amp;Receive without advice…</source>
        <translation>&amp;Réceptionner sans avis…</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln more</source>
        <translation>
            <numerusform>%1 et %Ln de plus</numerusform>
            <numerusform>%1 et %Ln de plus</numerusform>
        </translation>
    </message>
    <message>
        <source>Move…</source>
        <translation>Déplacer…</translation>
    </message>
    <message>
        <source>&amp;Move stock…</source>
        <translation>&amp;Déplacer du stock…</translation>
    </message>
    <message>
        <source>&amp;Hold a lot…</source>
        <translation>&amp;Bloquer un lot fournisseur…</translation>
    </message>
    <message>
        <source>Re&amp;lease a lot…</source>
        <translation>Déb&amp;loquer un lot fournisseur…</translation>
    </message>
    <message>
        <source>The whole batch</source>
        <translation>Tout le lot</translation>
    </message>
    <message>
        <source>All of &amp;lot %1, in any product, and any that comes later</source>
        <translation>Tout le &amp;lot fournisseur %1, dans tout article, et ce qui arrivera plus tard</translation>
    </message>
    <message>
        <source>Hold a lot</source>
        <translation>Bloquer un lot fournisseur</translation>
    </message>
    <message>
        <source>Every batch of the lot is held, in any product, and so is each that comes later.</source>
        <translation>Chaque lot de ce lot fournisseur est bloqué, dans tout article, ainsi que ceux qui arriveront plus tard.</translation>
    </message>
    <message>
        <source>Release a lot</source>
        <translation>Débloquer un lot fournisseur</translation>
    </message>
    <message>
        <source>Every batch that is held for the lot is released, in any product.</source>
        <translation>Chaque lot bloqué pour ce lot fournisseur est débloqué, dans tout article.</translation>
    </message>
    <message>
        <source>What lies at %1</source>
        <translation>Ce qui se trouve en %1</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Tout afficher</translation>
    </message>
    <message>
        <source>Nothing on the shelves</source>
        <translation>Rien en rayon</translation>
    </message>
    <message>
        <source>Without a location</source>
        <translation>Sans emplacement</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>Non compté</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Conforme</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 en plus</translation>
    </message>
    <message>
        <source>%1 missing</source>
        <translation>%1 en moins</translation>
    </message>
    <message>
        <source>No lines.</source>
        <translation>Aucune ligne.</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Attendu</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Écart</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Utilisateur</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Écarts</translation>
    </message>
    <message numerus="yes">
        <source>It is of %Ln product(s).</source>
        <translation>
            <numerusform>Il porte sur %Ln article.</numerusform>
            <numerusform>Il porte sur %Ln articles.</numerusform>
        </translation>
    </message>
    <message>
        <source>Work goes on meanwhile. The stock changes only when you post it.</source>
        <translation>Le travail continue pendant ce temps. Le stock ne change qu’à la validation.</translation>
    </message>
    <message>
        <source>Start a stocktake</source>
        <translation>Commencer un inventaire</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Commencer</translation>
    </message>
    <message>
        <source>&amp;From location</source>
        <translation>&amp;De l’emplacement</translation>
    </message>
    <message>
        <source>The first</source>
        <translation>Le premier</translation>
    </message>
    <message>
        <source>&amp;To location</source>
        <translation>À l’e&amp;mplacement</translation>
    </message>
    <message>
        <source>The last</source>
        <translation>Le dernier</translation>
    </message>
    <message>
        <source>With all that begin like it: B takes in B-7.</source>
        <translation>Avec tous ceux qui commencent ainsi&#xa0;: B comprend B-7.</translation>
    </message>
    <message>
        <source>&amp;Blind: do not show those who count what the books say</source>
        <translation>À l’&amp;aveugle&#xa0;: ne pas montrer le stock théorique à ceux qui comptent</translation>
    </message>
    <message>
        <source>Post %1</source>
        <translation>Valider %1</translation>
    </message>
    <message>
        <source>These differences are booked. To count any again, cancel this first.</source>
        <translation>Ces écarts seront comptabilisés. Pour recompter, annulez d’abord ceci.</translation>
    </message>
    <message>
        <source>Post</source>
        <translation>Valider</translation>
    </message>
    <message>
        <source>Tell me if there is any</source>
        <translation>Me prévenir s’il y en a</translation>
    </message>
    <message>
        <source>Keep it as the books say</source>
        <translation>Garder le stock théorique</translation>
    </message>
    <message>
        <source>Write it off</source>
        <translation>Le sortir du stock</translation>
    </message>
    <message>
        <source>&amp;Uncounted stock</source>
        <translation>Stock &amp;non compté</translation>
    </message>
    <message>
        <source>Every count matches the books.</source>
        <translation>Tous les comptages sont conformes.</translation>
    </message>
    <message>
        <source>Cancel stocktake</source>
        <translation>Annuler l’inventaire</translation>
    </message>
    <message>
        <source>%1 is closed, and none of its counts is booked.</source>
        <translation>%1 est clos, et aucun de ses comptages n’est comptabilisé.</translation>
    </message>
    <message>
        <source>Counting</source>
        <translation>En cours</translation>
    </message>
    <message>
        <source>Posted</source>
        <translation>Validé</translation>
    </message>
    <message>
        <source>Stocktakes</source>
        <translation>Inventaires</translation>
    </message>
    <message>
        <source>No stocktakes yet</source>
        <translation>Pas encore d’inventaire</translation>
    </message>
    <message>
        <source>Count an aisle or the whole warehouse, while work goes on.</source>
        <translation>Comptez une allée ou tout l’entrepôt, pendant que le travail continue.</translation>
    </message>
    <message>
        <source>Stocktake</source>
        <translation>Inventaire</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Commencé</translation>
    </message>
    <message>
        <source>Lines counted</source>
        <translation>Lignes comptées</translation>
    </message>
    <message>
        <source>Started by</source>
        <translation>Commencé par</translation>
    </message>
    <message>
        <source>Start a &amp;stocktake…</source>
        <translation>Commencer un in&amp;ventaire…</translation>
    </message>
    <message>
        <source>Start a stocktake of these…</source>
        <translation>Commencer leur inventaire…</translation>
    </message>
    <message>
        <source>Review and post…</source>
        <translation>Vérifier et valider…</translation>
    </message>
    <message>
        <source>Print the sheet…</source>
        <translation>Imprimer la feuille…</translation>
    </message>
    <message>
        <source>Save the sheet as PDF…</source>
        <translation>Enregistrer la feuille en PDF…</translation>
    </message>
    <message>
        <source>Start another…</source>
        <translation>En commencer un autre…</translation>
    </message>
    <message>
        <source>Cancel stocktake…</source>
        <translation>Annuler l’inventaire…</translation>
    </message>
    <message>
        <source>Goods out</source>
        <translation>Sorties</translation>
    </message>
    <message>
        <source>Goods in</source>
        <translation>Entrées</translation>
    </message>
    <message>
        <source>On the shelves</source>
        <translation>En rayon</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Retour</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Fichiers</translation>
    </message>
    <message>
        <source>&amp;Open the file…</source>
        <translation>&amp;Ouvrir le fichier…</translation>
    </message>
    <message>
        <source>S&amp;ettle</source>
        <translation>Class&amp;er</translation>
    </message>
    <message>
        <source>File waits</source>
        <translation>Fichier en attente</translation>
    </message>
    <message>
        <source>File differs</source>
        <translation>Écart de fichier</translation>
    </message>
    <message>
        <source>Import a stock list</source>
        <translation>Importer un état de stock</translation>
    </message>
    <message>
        <source>Import a product list</source>
        <translation>Importer une liste d’articles</translation>
    </message>
    <message>
        <source>Tables (*.csv *.xlsx *.xlsm *.xls *.ods *.tsv *.txt)</source>
        <translation>Tableaux (*.csv *.xlsx *.xlsm *.xls *.ods *.tsv *.txt)</translation>
    </message>
    <message>
        <source>It is back in Attention.</source>
        <translation>C’est de retour dans À traiter.</translation>
    </message>
    <message>
        <source>Settled.</source>
        <translation>Classé.</translation>
    </message>
    <message>
        <source>Bring it back</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Import a stoc&amp;k list…</source>
        <translation>Importer un état de stoc&amp;k…</translation>
    </message>
    <message>
        <source>Import a product &amp;list…</source>
        <translation>Importer une &amp;liste d’articles…</translation>
    </message>
    <message>
        <source>&amp;Watch a folder…</source>
        <translation>Sur&amp;veiller un dossier…</translation>
    </message>
    <message>
        <source>Use none</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>Read no status</source>
        <translation>Ne lire aucun statut</translation>
    </message>
    <message>
        <source>Take it from the row above</source>
        <translation>Reprendre celle du dessus</translation>
    </message>
    <message>
        <source>Some rows have no order or reference of their own.</source>
        <translation>Certaines lignes n’ont pas de commande ni de référence.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln for Attention.</source>
        <translation>
            <numerusform>%Ln à traiter.</numerusform>
            <numerusform>%Ln à traiter.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::ValuesBar</name>
    <message>
        <source>Already in the &amp;warehouse</source>
        <translation>Déjà en &amp;entrepôt</translation>
    </message>
    <message>
        <source>ETA for all rows</source>
        <translation>Date d’arrivée commune</translation>
    </message>
    <message>
        <source>&amp;ETA for all rows</source>
        <translation>&amp;Date d’arrivée commune</translation>
    </message>
    <message>
        <source>&amp;Order for all rows</source>
        <translation>&amp;Commande commune</translation>
    </message>
    <message>
        <source>&amp;Reference for all rows</source>
        <translation>&amp;Référence commune</translation>
    </message>
</context>
<context>
    <name>allot::desktop::WarehouseChooser</name>
    <message>
        <source>Allot warehouses (*.db)</source>
        <translation>Entrepôts Allot (*.db)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>&amp;New warehouse…</source>
        <translation>&amp;Nouvel entrepôt…</translation>
    </message>
    <message>
        <source>New warehouse</source>
        <translation>Nouvel entrepôt</translation>
    </message>
    <message>
        <source>warehouse.db</source>
        <translation>entrepot.db</translation>
    </message>
    <message>
        <source>&amp;Open warehouse…</source>
        <translation>&amp;Ouvrir un entrepôt…</translation>
    </message>
    <message>
        <source>Open a warehouse</source>
        <translation>Ouvrir un entrepôt</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Entrepôts &amp;récents</translation>
    </message>
    <message>
        <source>&amp;Connect to a server…</source>
        <translation>Se &amp;connecter à un serveur…</translation>
    </message>
    <message>
        <source>Connect to a server…</source>
        <translation>Se connecter à un serveur…</translation>
    </message>
</context>
<context>
    <name>allot::desktop::WarehouseWatcher</name>
    <message>
        <source>The connection is back.</source>
        <translation>La connexion est rétablie.</translation>
    </message>
    <message>
        <source>The connection to the server is lost, so what you see may be out of date. Allot is reconnecting; nothing that you have typed is lost.</source>
        <translation>La connexion au serveur est perdue&#xa0;; l’affichage n’est peut-être plus à jour. Allot se reconnecte&#xa0;; aucune de vos saisies n’est perdue.</translation>
    </message>
    <message>
        <source>Your role in this warehouse has been taken away. Ask a manager for one.</source>
        <translation>Votre rôle dans cet entrepôt vous a été retiré. Demandez-en un à un responsable.</translation>
    </message>
    <message>
        <source>You are a viewer here: you see everything, and change nothing.</source>
        <translation>Vous avez ici le rôle de lecteur&#xa0;: vous voyez tout, sans rien modifier.</translation>
    </message>
    <message>
        <source>This warehouse&apos;s file is read-only, so nothing can be changed.</source>
        <translation>Le fichier de cet entrepôt est en lecture seule&#xa0;; rien ne peut être modifié.</translation>
    </message>
</context>
<context>
    <name>allot::desktop::WatchDialog</name>
    <message>
        <source>Watch a folder</source>
        <translation>Surveiller un dossier</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Dossier</translation>
    </message>
    <message>
        <source>&amp;Choose…</source>
        <translation>&amp;Choisir…</translation>
    </message>
    <message>
        <source>&amp;Backorder unknown SKUs</source>
        <translation>SKU inconnus en reli&amp;quat</translation>
    </message>
    <message>
        <source>&amp;Watch</source>
        <translation>&amp;Surveiller</translation>
    </message>
    <message>
        <source>&amp;Stop watching</source>
        <translation>&amp;Ne plus surveiller</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>While this window is open, Allot imports the files that arrive in the folder&apos;s orders, shipments and stock subfolders. One that needs an answer shows in Attention. Your shop finds availability and dispatches in the subfolder out.</source>
        <translation>Tant que cette fenêtre est ouverte, Allot importe les fichiers qui arrivent dans les sous-dossiers orders, shipments et stock. Celui qui attend une réponse apparaît dans À traiter. Votre boutique trouve les disponibilités et les expéditions dans le sous-dossier out.</translation>
    </message>
</context>
<context>
    <name>allot::desktop::WelcomePage</name>
    <message>
        <source>1. Bring in your stock</source>
        <translation>1. Importez votre stock</translation>
    </message>
    <message>
        <source>A supplier&apos;s file or your own stock list, as CSV or Excel. You see a preview before anything is saved.</source>
        <translation>Un fichier fournisseur ou votre état de stock, en CSV ou Excel. Un aperçu s’affiche avant tout enregistrement.</translation>
    </message>
    <message>
        <source>2. Bring in your orders</source>
        <translation>2. Importez vos commandes</translation>
    </message>
    <message>
        <source>Each line gets a batch and a date that you can promise. What is short waits as a backorder.</source>
        <translation>Chaque ligne reçoit un lot et une date que vous pouvez promettre. Ce qui manque attend en reliquat.</translation>
    </message>
    <message>
        <source>Or look around first</source>
        <translation>Ou faites d’abord le tour</translation>
    </message>
    <message>
        <source>An invented furniture warehouse, in a database of its own. Yours stays as it is.</source>
        <translation>Un entrepôt de meubles fictif, dans une base à part. Le vôtre reste tel quel.</translation>
    </message>
    <message>
        <source>Know what you can promise</source>
        <translation>Sachez ce que vous pouvez promettre</translation>
    </message>
    <message>
        <source>Allot gives each order line a batch of stock, on the shelf or on its way.</source>
        <translation>Allot affecte à chaque ligne de commande un lot de stock, en rayon ou en transit.</translation>
    </message>
    <message>
        <source>You can also drop a file anywhere on this window.</source>
        <translation>Vous pouvez aussi déposer un fichier n’importe où dans cette fenêtre.</translation>
    </message>
    <message>
        <source>Opening the warehouse…</source>
        <translation>Ouverture de l’entrepôt…</translation>
    </message>
    <message>
        <source>No warehouse is open</source>
        <translation>Aucun entrepôt n’est ouvert</translation>
    </message>
    <message>
        <source>Fill a line from several batches, and serve first the orders that cannot wait</source>
        <translation>Servir une ligne depuis plusieurs lots, et d’abord les commandes qui ne peuvent pas attendre</translation>
    </message>
</context>
</TS>
