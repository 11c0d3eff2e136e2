<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
<context>
    <name>Cli</name>
    <message>
        <source>Backing up</source>
        <translation>バックアップ中</translation>
    </message>
    <message>
        <source>Backed up to %1, and verified it.</source>
        <translation>%1 にバックアップし、検証しました。</translation>
    </message>
    <message>
        <source>Restoring</source>
        <translation>復元中</translation>
    </message>
    <message>
        <source>Restored the warehouse from %1.</source>
        <translation>%1 から倉庫を復元しました。</translation>
    </message>
    <message>
        <source>The role must be viewer, clerk or manager, not “%1”.</source>
        <translation>ロールは viewer、clerk、manager のいずれかです。「%1」は指定できません。</translation>
    </message>
    <message>
        <source>Copy the whole warehouse to a SQLite file.</source>
        <translation>倉庫全体を SQLite ファイルにコピーします。</translation>
    </message>
    <message>
        <source>Fill an empty database from a backup.</source>
        <translation>空のデータベースにバックアップを復元します。</translation>
    </message>
    <message>
        <source>Give a login of the server a role.</source>
        <translation>サーバーのログインユーザーにロールを付与します。</translation>
    </message>
    <message>
        <source>Take a login&apos;s role away.</source>
        <translation>ログインユーザーのロールを外します。</translation>
    </message>
    <message>
        <source>List the logins that have a role.</source>
        <translation>ロールを持つログインユーザーを一覧表示します。</translation>
    </message>
    <message>
        <source>With --partial, what is ready leaves now.</source>
        <translation>--partial を付けると、出荷可能な分を今すぐ出荷します。</translation>
    </message>
    <message>
        <source>Confirm it with --physical.</source>
        <translation>--physical を付けて確定してください。</translation>
    </message>
    <message>
        <source>Give --eta with one of: %1.</source>
        <translation>--eta に次のいずれかを指定してください: %1。</translation>
    </message>
    <message>
        <source>Write the quantity “%1” as a whole number, with digits only.</source>
        <translation>数量「%1」は、数字だけの整数で入力してください。</translation>
    </message>
    <message>
        <source>--%1: “%2” is not a date that exists, written as YYYY-MM-DD.</source>
        <translation>--%1: 「%2」は YYYY-MM-DD 形式の実在する日付ではありません。</translation>
    </message>
    <message>
        <source>--%1 must be one of %2, not “%3”.</source>
        <translation>--%1 は %2 のいずれかです。「%3」は指定できません。</translation>
    </message>
    <message>
        <source>This warehouse file is on a network share, where it can be damaged. To share a warehouse, use PostgreSQL.</source>
        <translation>この倉庫ファイルはネットワーク共有上にあり、破損するおそれがあります。倉庫を共有するには PostgreSQL を使用してください。</translation>
    </message>
    <message>
        <source>Today&apos;s backup could not be made: %1</source>
        <translation>本日のバックアップを作成できませんでした: %1</translation>
    </message>
    <message>
        <source>The command is done, but its output could not be written.</source>
        <translation>コマンドは完了しましたが、出力を書き込めませんでした。</translation>
    </message>
    <message numerus="yes">
        <source>Out of stock: %Ln line(s) went on backorder.</source>
        <translation>
            <numerusform>在庫切れ: 明細 %Ln 件がバックオーダーになりました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Out of stock: %1 for order %2 is a backorder.</source>
        <translation>在庫切れ: 受注 %2 の %1 はバックオーダーです。</translation>
    </message>
    <message>
        <source>Give at least one of: %1.</source>
        <translation>次のうち少なくとも 1 つを指定してください: %1。</translation>
    </message>
    <message>
        <source>Its place on the shelves.</source>
        <translation>棚のロケーション。</translation>
    </message>
    <message>
        <source>The last day on which it is good.</source>
        <translation>使用できる最終日。</translation>
    </message>
    <message>
        <source>The supplier&apos;s lot.</source>
        <translation>仕入先ロット。</translation>
    </message>
    <message>
        <source>Why; the history keeps it.</source>
        <translation>理由。履歴に残ります。</translation>
    </message>
    <message>
        <source>Urgent orders are served first.</source>
        <translation>至急の受注は優先して引き当てられます。</translation>
    </message>
    <message>
        <source>When the customer needs the order.</source>
        <translation>得意先の希望納期。</translation>
    </message>
    <message>
        <source>Whom the order is for.</source>
        <translation>受注の得意先。</translation>
    </message>
    <message>
        <source>To bring a batch into the warehouse, receive it.</source>
        <translation>バッチを倉庫に入れるには、入荷処理をしてください。</translation>
    </message>
    <message>
        <source>--eta is for a whole shipment. A reference and a SKU name one batch.</source>
        <translation>--eta は入荷便全体に使います。参照番号と SKU を指定すると、1 つのバッチが対象になります。</translation>
    </message>
    <message>
        <source>Add a batch, and its product if that is new.</source>
        <translation>バッチを追加します。新しい商品なら商品も追加します。</translation>
    </message>
    <message>
        <source>When it arrives. Without it, it is in the warehouse.</source>
        <translation>入荷予定日。省略すると倉庫内の在庫になります。</translation>
    </message>
    <message>
        <source>The name of a product that has none yet.</source>
        <translation>まだ名前のない商品に付ける商品名。</translation>
    </message>
    <message>
        <source>The new quantity.</source>
        <translation>新しい数量。</translation>
    </message>
    <message>
        <source>The new ETA.</source>
        <translation>新しい入荷予定日。</translation>
    </message>
    <message>
        <source>Cancel what is left of a batch.</source>
        <translation>バッチの残りをキャンセルします。</translation>
    </message>
    <message>
        <source>Give a whole shipment a new ETA.</source>
        <translation>入荷便全体の入荷予定日を変更します。</translation>
    </message>
    <message>
        <source>Which batches, if they are due on different days.</source>
        <translation>入荷予定日が複数ある場合の、対象バッチの予定日。</translation>
    </message>
    <message>
        <source>Enter an order line and give it a batch.</source>
        <translation>受注明細を登録し、バッチを引き当てます。</translation>
    </message>
    <message>
        <source>Change a line&apos;s quantity.</source>
        <translation>明細の数量を変更します。</translation>
    </message>
    <message>
        <source>Move a line to the best batch that has room now.</source>
        <translation>現在空きのある最適なバッチに明細を移します。</translation>
    </message>
    <message>
        <source>Move a line to a batch of your choice.</source>
        <translation>指定したバッチに明細を移します。</translation>
    </message>
    <message>
        <source>Give a line another order&apos;s place.</source>
        <translation>別の受注の引当をこの明細に振り替えます。</translation>
    </message>
    <message>
        <source>Cancel a line and free its stock.</source>
        <translation>明細をキャンセルし、引当を解除します。</translation>
    </message>
    <message>
        <source>Cancel all open lines of an order.</source>
        <translation>受注の未完了の明細をすべてキャンセルします。</translation>
    </message>
    <message>
        <source>Receive a shipment as advised, or one batch as counted.</source>
        <translation>入荷便を予定どおりに、または 1 つのバッチを実数で入荷します。</translation>
    </message>
    <message>
        <source>How many came.</source>
        <translation>入荷した数量。</translation>
    </message>
    <message>
        <source>When the rest comes. Without it, nothing more is expected.</source>
        <translation>残りの入荷予定日。省略すると、残りは入荷しないものとします。</translation>
    </message>
    <message>
        <source>Stop picking an order.</source>
        <translation>受注のピッキングを中止します。</translation>
    </message>
    <message>
        <source>Say how many of a batch are on the shelf.</source>
        <translation>棚にあるバッチの実数を記録します。</translation>
    </message>
    <message>
        <source>End a hold.</source>
        <translation>保留を解除します。</translation>
    </message>
    <message>
        <source>Change the settings of products.</source>
        <translation>商品の設定を変更します。</translation>
    </message>
    <message>
        <source>The product&apos;s name.</source>
        <translation>商品名。</translation>
    </message>
    <message>
        <source>Whether a line may be served from several batches.</source>
        <translation>1 つの明細を複数のバッチから引き当ててよいかどうか。</translation>
    </message>
    <message>
        <source>The most that one line may ask for.</source>
        <translation>1 明細あたりの数量の上限。</translation>
    </message>
    <message>
        <source>Replaces its barcodes. Repeat it for several.</source>
        <translation>バーコードを置き換えます。複数ある場合は繰り返し指定します。</translation>
    </message>
    <message>
        <source>Repack lines to fill backorders and bring promises forward.</source>
        <translation>引当を組み直してバックオーダーを解消し、回答納期を早めます。</translation>
    </message>
    <message>
        <source>Take back your last change.</source>
        <translation>自分の直前の変更を元に戻します。</translation>
    </message>
    <message>
        <source>Needed to take back a receipt, dispatch or count.</source>
        <translation>入荷、出荷、棚卸を元に戻すときに必要です。</translation>
    </message>
    <message>
        <source>Say when a quantity could be had: now, a date, overdue or never.</source>
        <translation>指定した数量の納期を回答します: 即納、日付、入荷遅延、見込みなし。</translation>
    </message>
    <message>
        <source>Print what would happen, and save nothing.</source>
        <translation>実行した場合の結果を表示するだけで、保存しません。</translation>
    </message>
    <message>
        <source>A SQLite file, or postgresql://user@host:port/name. Otherwise $ALLOT_DB, or else the database in your data folder.</source>
        <translation>SQLite ファイル、または postgresql://user@host:port/name。省略時は $ALLOT_DB、それもなければデータフォルダー内のデータベース。</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>このヘルプを表示します。</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>バージョンを表示します。</translation>
    </message>
    <message>
        <source>For the usage, run: %1</source>
        <translation>使い方を見るには次を実行してください: %1</translation>
    </message>
    <message>
        <source>Unknown option --%1.</source>
        <translation>--%1 は不明なオプションです。</translation>
    </message>
    <message>
        <source>The option --%1 is given twice.</source>
        <translation>オプション --%1 が 2 回指定されています。</translation>
    </message>
    <message>
        <source>The option --%1 takes no value.</source>
        <translation>オプション --%1 に値は指定できません。</translation>
    </message>
    <message>
        <source>The option --%1 needs a value: %2.</source>
        <translation>オプション --%1 には値が必要です: %2。</translation>
    </message>
    <message>
        <source>Expected: %1</source>
        <translation>正しい形式: %1</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>オプション:</translation>
    </message>
    <message>
        <source>Unknown command “%1”.</source>
        <translation>「%1」は不明なコマンドです。</translation>
    </message>
    <message>
        <source>No command was given.</source>
        <translation>コマンドが指定されていません。</translation>
    </message>
    <message>
        <source>Usage: allot-cli [--db FILE|URL] COMMAND ...</source>
        <translation>使い方: allot-cli [--db FILE|URL] COMMAND ...</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>コマンド:</translation>
    </message>
    <message>
        <source>Each command has its own --help. Exit codes: 0 done, 1 refused, 2 wrong usage, 3 the database or disk failed.</source>
        <translation>各コマンドに --help があります。終了コード: 0 完了、1 拒否、2 使い方の誤り、3 データベースまたはディスクの障害。</translation>
    </message>
    <message>
        <source>Usage: allot-cli %1</source>
        <translation>使い方: allot-cli %1</translation>
    </message>
    <message>
        <source>Say why a line is where it is, what moved it, and what would fill it.</source>
        <translation>明細の引当の理由、移動の経緯、欠品の解消方法を表示します。</translation>
    </message>
    <message>
        <source>Every rule holds, and every total adds up.</source>
        <translation>すべてのルールが守られており、合計もすべて一致しています。</translation>
    </message>
    <message numerus="yes">
        <source>The check found %Ln problem(s). Keep this database as it is, and restore a backup into a new one.</source>
        <translation>
            <numerusform>チェックで %Ln 件の問題が見つかりました。このデータベースはそのまま残し、新しいデータベースにバックアップを復元してください。</numerusform>
        </translation>
    </message>
    <message>
        <source>Write a .csv or .xlsx file instead of stdout.</source>
        <translation>標準出力の代わりに .csv または .xlsx ファイルに書き込みます。</translation>
    </message>
    <message>
        <source>Print a table: %1.</source>
        <translation>表を出力します: %1。</translation>
    </message>
    <message>
        <source>Print every change that was made, oldest first.</source>
        <translation>すべての変更を古い順に出力します。</translation>
    </message>
    <message>
        <source>Recompute every rule and total from the rows.</source>
        <translation>すべてのルールと合計を行データから検算します。</translation>
    </message>
    <message>
        <source>The PDF to write.</source>
        <translation>出力先の PDF。</translation>
    </message>
    <message>
        <source>--output must end in .pdf: “%1” does not.</source>
        <translation>--output は .pdf で終わる必要があります。「%1」は指定できません。</translation>
    </message>
    <message>
        <source>--%1 can be at most %2.</source>
        <translation>--%1 の上限は %2 です。</translation>
    </message>
    <message>
        <source>The lines stay marked as being picked.</source>
        <translation>明細はピッキング中のままです。</translation>
    </message>
    <message>
        <source>Not ready to pick: %1 of %2 for order %3.</source>
        <extracomment>%1 is a quantity, and %2 a SKU.</extracomment>
        <translation>まだピッキングできません: 受注 %3 の %2（数量 %1）。</translation>
    </message>
    <message>
        <source>Nothing of order %1 has been dispatched yet.</source>
        <translation>受注 %1 はまだ何も出荷されていません。</translation>
    </message>
    <message>
        <source>No batch %1 of %2 holds stock.</source>
        <translation>在庫のある %2 のバッチ %1 はありません。</translation>
    </message>
    <message>
        <source>No batch %1 holds stock.</source>
        <translation>在庫のあるバッチ %1 はありません。</translation>
    </message>
    <message>
        <source>Print what to fetch for these orders, and mark it as being picked.</source>
        <translation>指定した受注のピッキングリストを印刷し、ピッキング中にします。</translation>
    </message>
    <message>
        <source>Print barcode labels for a shipment&apos;s batches, or for one.</source>
        <translation>入荷便の各バッチ、または 1 つのバッチのバーコードラベルを印刷します。</translation>
    </message>
    <message>
        <source>A4 sheets of 14 labels (the default), or a roll of 100 x 50 mm.</source>
        <translation>A4 の 14 面シート（既定）、または 100 x 50 mm のロール。</translation>
    </message>
    <message>
        <source>How many labels are gone from the first sheet.</source>
        <translation>最初のシートで使用済みのラベル枚数。</translation>
    </message>
    <message>
        <source>--map takes FIELD=HEADER, not “%1”. The fields are %2.</source>
        <translation>--map には FIELD=HEADER を指定します。「%1」は指定できません。項目は %2 です。</translation>
    </message>
    <message>
        <source>--header-row takes a row&apos;s number, or none.</source>
        <translation>--header-row には行番号または none を指定します。</translation>
    </message>
    <message>
        <source>Give either --%1 or --map %2=HEADER, not both.</source>
        <translation>--%1 と --map %2=HEADER は、どちらか一方だけを指定してください。</translation>
    </message>
    <message>
        <source>Give %1, or for all rows --eta DATE or --eta warehouse.</source>
        <translation>%1 を指定するか、全行共通で --eta DATE または --eta warehouse を指定してください。</translation>
    </message>
    <message>
        <source>Give %1, or for all rows --%2 TEXT.</source>
        <translation>%1 を指定するか、全行共通で --%2 TEXT を指定してください。</translation>
    </message>
    <message>
        <source>Give %1.</source>
        <translation>%1 を指定してください。</translation>
    </message>
    <message>
        <source>Read a field from the column with this header or number; with nothing after the =, from none. The fields are %1.</source>
        <translation>この見出しまたは番号の列から項目を読み取ります。= の後が空の場合は、どの列からも読み取りません。項目は %1 です。</translation>
    </message>
    <message>
        <source>One reference for all rows.</source>
        <translation>全行共通の参照番号。</translation>
    </message>
    <message>
        <source>One ETA for all rows.</source>
        <translation>全行共通の入荷予定日。</translation>
    </message>
    <message>
        <source>The known batch that a row amends, where several are possible.</source>
        <translation>候補が複数ある場合に、その行で変更する既存のバッチ。</translation>
    </message>
    <message>
        <source>One order id for all rows.</source>
        <translation>全行共通の受注番号。</translation>
    </message>
    <message>
        <source>Keep lines of unknown SKUs as backorders.</source>
        <translation>不明な SKU の明細をバックオーダーとして残します。</translation>
    </message>
    <message>
        <source>How to read a date like 03/04/27.</source>
        <translation>03/04/27 のような日付の読み方。</translation>
    </message>
    <message>
        <source>The decimal mark, for a quantity like 1.200.</source>
        <translation>1.200 のような数量の小数点記号。</translation>
    </message>
    <message>
        <source>Such as windows-1252 or Shift_JIS.</source>
        <translation>windows-1252、Shift_JIS など。</translation>
    </message>
    <message>
        <source>What stands between the cells.</source>
        <translation>セルの区切り文字。</translation>
    </message>
    <message>
        <source>The sheet of a workbook.</source>
        <translation>ブック内のシート。</translation>
    </message>
    <message>
        <source>The row that names the columns.</source>
        <translation>列名が書かれた行。</translation>
    </message>
    <message>
        <source>Read the file as this saved profile says.</source>
        <translation>この保存済みプロファイルに従ってファイルを読み取ります。</translation>
    </message>
    <message>
        <source>Use no profile, even if one has the file&apos;s headers.</source>
        <translation>見出しが一致するものがあっても、プロファイルを使いません。</translation>
    </message>
    <message>
        <source>Remember how the file was read, for the next one.</source>
        <translation>次回のために、ファイルの読み取り方を保存します。</translation>
    </message>
    <message>
        <source>Import the good rows, even if some are bad.</source>
        <translation>エラー行があっても、正常な行をインポートします。</translation>
    </message>
    <message>
        <source>Save the bad rows with their causes, as .csv or .xlsx.</source>
        <translation>エラー行を原因とともに .csv または .xlsx で保存します。</translation>
    </message>
    <message>
        <source>Cancel what is open in the file&apos;s own shipments or orders but not in it.</source>
        <translation>ファイルにある入荷便や受注の未完了分のうち、ファイルに記載のないものをキャンセルします。</translation>
    </message>
    <message>
        <source>--match takes ROW=REF or ROW=new, not “%1”.</source>
        <translation>--match には ROW=REF または ROW=new を指定します。「%1」は指定できません。</translation>
    </message>
    <message>
        <source>--%1 needs a short name.</source>
        <translation>--%1 には短い名前が必要です。</translation>
    </message>
    <message>
        <source>Give --sheet NAME.</source>
        <translation>--sheet NAME を指定してください。</translation>
    </message>
    <message>
        <source>Give --date-order dmy or --date-order %1.</source>
        <translation>--date-order dmy または --date-order %1 を指定してください。</translation>
    </message>
    <message>
        <source>Correct them; --date-order dmy or mdy lists those that differ.</source>
        <translation>日付を修正してください。--date-order dmy または mdy で、順序の異なるものを一覧表示できます。</translation>
    </message>
    <message>
        <source>Give --decimal point (1,200 is twelve hundred) or --decimal comma (1.200 is).</source>
        <translation>--decimal point（1,200 が千二百）または --decimal comma（1.200 が千二百）を指定してください。</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>インポート中</translation>
    </message>
    <message>
        <source>--rejects needs a file of its own.</source>
        <translation>--rejects には別のファイルを指定してください。</translation>
    </message>
    <message>
        <source>Save one with --save-profile.</source>
        <translation>--save-profile で保存できます。</translation>
    </message>
    <message>
        <source>There are: %1.</source>
        <translation>次のものがあります: %1。</translation>
    </message>
    <message>
        <source>There is no profile “%1” for such files. %2</source>
        <translation>この種類のファイル用のプロファイル「%1」はありません。%2</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>読み取り中</translation>
    </message>
    <message>
        <source>Nothing was imported from %1.</source>
        <translation>%1 からは何もインポートしていません。</translation>
    </message>
    <message>
        <source>--cancel-left-out could cancel what a bad row is about.</source>
        <translation>--cancel-left-out では、エラー行の対象までキャンセルされるおそれがあります。</translation>
    </message>
    <message>
        <source>Columns: %1</source>
        <translation>列: %1</translation>
    </message>
    <message>
        <source>The file has these columns: %1</source>
        <translation>ファイルには次の列があります: %1</translation>
    </message>
    <message>
        <source>With --create-products, lines of unknown SKUs become backorders.</source>
        <translation>--create-products を付けると、不明な SKU の明細はバックオーダーになります。</translation>
    </message>
    <message>
        <source>Say which batch a row means with --match ROW=REF or --match ROW=new.</source>
        <translation>行がどのバッチを指すかを --match ROW=REF または --match ROW=new で指定してください。</translation>
    </message>
    <message numerus="yes">
        <source>Nothing was imported, because of %Ln bad row(s).</source>
        <translation>
            <numerusform>エラーのある行が %Ln 行あるため、何もインポートしていません。</numerusform>
        </translation>
    </message>
    <message>
        <source>With --skip-bad-rows, the good ones are imported.</source>
        <translation>--skip-bad-rows を付けると、正常な行をインポートします。</translation>
    </message>
    <message>
        <source>What the file leaves out is cancelled.</source>
        <translation>ファイルに記載のないものはキャンセルされます。</translation>
    </message>
    <message>
        <source>What the file leaves out is kept; --cancel-left-out cancels it.</source>
        <translation>ファイルに記載のないものは残ります。--cancel-left-out でキャンセルできます。</translation>
    </message>
    <message>
        <source>%1 new, %2 changed, %3 unchanged, %4 skipped; %5 units in all.</source>
        <translation>新規 %1、変更 %2、変更なし %3、スキップ %4。合計数量 %5。</translation>
    </message>
    <message>
        <source>The import is done, but then this failed: %1</source>
        <translation>インポートは完了しましたが、その後の処理に失敗しました: %1</translation>
    </message>
    <message>
        <source>Add or amend batches from a CSV or xlsx file.</source>
        <translation>CSV または xlsx ファイルからバッチを追加・変更します。</translation>
    </message>
    <message>
        <source>Add or amend order lines from a CSV or xlsx file.</source>
        <translation>CSV または xlsx ファイルから明細を追加・変更します。</translation>
    </message>
    <message>
        <source>--output needs a file that ends in .csv or .xlsx, not “%1”.</source>
        <translation>--output には .csv または .xlsx で終わるファイルを指定してください（「%1」は不可）。</translation>
    </message>
    <message>
        <source>There is no table “%1” to export. Choose from: %2.</source>
        <translation>エクスポートできる表「%1」はありません。次から選んでください：%2。</translation>
    </message>
    <message>
        <source>There was not enough memory to report on it.</source>
        <translation>結果を報告するためのメモリが足りませんでした。</translation>
    </message>
    <message>
        <source>Upgrading</source>
        <translation>アップグレード中</translation>
    </message>
    <message>
        <source>Choose another name, or replace it with --overwrite.</source>
        <translation>別の名前を選ぶか、--overwrite で置き換えてください。</translation>
    </message>
    <message>
        <source>Replace even a warehouse with changes that this one lacks.</source>
        <translation>この倉庫にない変更を含む倉庫でも置き換えます。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln order(s) became ready to pick.</source>
        <translation>
            <numerusform>%Ln 件の受注がピッキング可能になりました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Order %1 is ready to pick.</source>
        <translation>受注 %1 はピッキング可能です。</translation>
    </message>
    <message>
        <source>Order %1 left as dispatch %2.</source>
        <translation>受注 %1 を出荷番号 %2 として出荷しました。</translation>
    </message>
    <message>
        <source>Who carries it.</source>
        <translation>配送業者。</translation>
    </message>
    <message>
        <source>The carrier&apos;s tracking number.</source>
        <translation>配送業者の追跡番号。</translation>
    </message>
    <message>
        <source>For stock: as it stood at the end of that day.</source>
        <translation>stock 用: その日の終わりの在庫。</translation>
    </message>
    <message>
        <source>For movements and dispatches: the first day.</source>
        <translation>movements と dispatches 用: 開始日。</translation>
    </message>
    <message>
        <source>For movements and dispatches: the last day.</source>
        <translation>movements と dispatches 用: 終了日。</translation>
    </message>
    <message>
        <source>The table %1 does not take --%2.</source>
        <translation>表 %1 には --%2 を指定できません。</translation>
    </message>
    <message>
        <source>--to must not be before --from.</source>
        <translation>--to は --from より前にできません。</translation>
    </message>
    <message>
        <source>The stock of that day is not known: this warehouse&apos;s ledger begins on %1.</source>
        <translation>その日の在庫は不明です。この倉庫の入出庫記録は %1 から始まります。</translation>
    </message>
    <message>
        <source>The address to deliver to. It may have several lines.</source>
        <translation>お届け先の住所。複数行にできます。</translation>
    </message>
    <message>
        <source>The customer&apos;s phone number.</source>
        <translation>顧客の電話番号。</translation>
    </message>
    <message>
        <source>The customer&apos;s mail address.</source>
        <translation>顧客のメールアドレス。</translation>
    </message>
    <message>
        <source>A note, which the packing slip shows.</source>
        <translation>納品書に印字される備考。</translation>
    </message>
    <message>
        <source>Change an order&apos;s priority, date, customer, address or note.</source>
        <translation>受注の優先度、日付、顧客、住所、備考を変更します。</translation>
    </message>
    <message>
        <source>Put a mistyped order id right.</source>
        <translation>誤って入力した受注番号を訂正します。</translation>
    </message>
    <message>
        <source>Order %1 has no dispatch %2. “export dispatches” lists the numbers.</source>
        <translation>受注 %1 に出荷番号 %2 はありません。番号は「export dispatches」で確認できます。</translation>
    </message>
    <message>
        <source>The number of an earlier dispatch of the order.</source>
        <translation>この受注の以前の出荷番号。</translation>
    </message>
    <message>
        <source>The warehouse&apos;s name, for packing slips.</source>
        <translation>納品書に印字する倉庫名。</translation>
    </message>
    <message>
        <source>Its address. It may have several lines.</source>
        <translation>倉庫の住所。複数行にできます。</translation>
    </message>
    <message>
        <source>Says which day is today, such as Europe/Paris. Empty: each computer&apos;s own.</source>
        <translation>今日の日付を決めるタイムゾーン（例: Asia/Tokyo）。空の場合は各コンピューターの設定。</translation>
    </message>
    <message>
        <source>Print the warehouse&apos;s settings, or change them.</source>
        <translation>倉庫の設定を表示または変更します。</translation>
    </message>
    <message>
        <source>The data is sound, but the server allows more than the roles should.</source>
        <translation>データは正常ですが、サーバーがロールの範囲を超える操作を許可しています。</translation>
    </message>
    <message>
        <source>--%1 must be a whole number of days, not “%2”.</source>
        <translation>--%1 には「%2」ではなく整数の日数を指定してください。</translation>
    </message>
    <message>
        <source>Its own allocation rule, or the warehouse&apos;s.</source>
        <translation>商品独自の引当ルール、または倉庫のルール。</translation>
    </message>
    <message>
        <source>For how long stock must still be good once the customer has it.</source>
        <translation>顧客に届いてから在庫が有効でなければならない日数。</translation>
    </message>
    <message>
        <source>Whether a line needs one batch for all of it, or takes what there is.</source>
        <translation>明細の全量を 1 つのバッチから引き当てるか、ある分だけ引き当てるか。</translation>
    </message>
    <message>
        <source>A line gives way only to a shipment due this long before it is needed.</source>
        <translation>必要日のこの日数前までに届く入荷がある場合にのみ、明細は在庫を譲ります。</translation>
    </message>
    <message>
        <source>--seconds must be a number from 0 to %1, not “%2”.</source>
        <translation>--seconds には「%2」ではなく、0 から %1 までの数を指定してください。</translation>
    </message>
    <message>
        <source>Orders on time: %1 before, %2 after, of %3.</source>
        <translation>納期に間に合う注文: 全 %3 件中、計画前 %1 件、計画後 %2 件。</translation>
    </message>
    <message>
        <source>Urgent orders on time: %1 before, %2 after, of %3.</source>
        <translation>納期に間に合う至急の注文: 全 %3 件中、計画前 %1 件、計画後 %2 件。</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>ほか %1 件</translation>
    </message>
    <message>
        <source>Orders that lose stock or get a later promise: %1.</source>
        <translation>在庫を失う、または回答納期が遅くなる注文: %1。</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>計画中</translation>
    </message>
    <message>
        <source>The solver could not be used, so a better plan may exist: %1</source>
        <translation>ソルバーを使用できなかったため、より良い計画がある可能性があります: %1</translation>
    </message>
    <message>
        <source>Move lines across all products, for the most orders complete on time.</source>
        <translation>納期までに揃う注文が最も多くなるよう、全商品の明細を移動します。</translation>
    </message>
    <message>
        <source>Let orders that are not urgent become late.</source>
        <translation>至急でない注文が遅れることを許可します。</translation>
    </message>
    <message>
        <source>The most time for the solver. The default is 5.</source>
        <translation>ソルバーの制限時間。既定値は 5 です。</translation>
    </message>
    <message>
        <source>With --partial, what is picked leaves now, and the rest stays owed.</source>
        <translation>--partial を付けると、ピッキング済みの分を今出荷し、残りは未出荷のままになります。</translation>
    </message>
    <message>
        <source>If the parcel holds what is allocated now, give --as-allocated.</source>
        <translation>荷物の中身が現在の引当どおりであれば、--as-allocated を指定してください。</translation>
    </message>
    <message>
        <source>With --take-over, the list becomes yours.</source>
        <translation>--take-over を付けると、リストを引き継げます。</translation>
    </message>
    <message>
        <source>--%1 takes SKU=N, not “%2”.</source>
        <translation>--%1 には SKU=N を指定します。「%2」は使えません。</translation>
    </message>
    <message>
        <source>Name the orders to dispatch, or else give --ready.</source>
        <translation>出荷する注文を指定するか、--ready を指定してください。</translation>
    </message>
    <message>
        <source>--line is for one order at a time.</source>
        <translation>--line は一度に 1 件の注文にのみ使えます。</translation>
    </message>
    <message>
        <source>Why.</source>
        <translation>理由。</translation>
    </message>
    <message>
        <source>Record that orders have left.</source>
        <translation>注文の出荷を記録します。</translation>
    </message>
    <message>
        <source>All orders that are ready, instead of named ones.</source>
        <translation>個別に指定せず、出荷可能なすべての注文を対象にします。</translation>
    </message>
    <message>
        <source>Dispatch what is ready or picked, and keep the rest open.</source>
        <translation>出荷可能またはピッキング済みの分を出荷し、残りは未完了のままにします。</translation>
    </message>
    <message>
        <source>Send just these units.</source>
        <translation>この数量だけを出荷します。</translation>
    </message>
    <message>
        <source>Send what is allocated now, although the pick differs.</source>
        <translation>ピッキング内容と異なっていても、現在の引当どおりに出荷します。</translation>
    </message>
    <message>
        <source>Book goods that a customer has sent back.</source>
        <translation>顧客から返品された商品を記録します。</translation>
    </message>
    <message>
        <source>The batch that they left from.</source>
        <translation>出荷元のバッチ。</translation>
    </message>
    <message>
        <source>The dispatch that they left with.</source>
        <translation>その商品を含んでいた出荷。</translation>
    </message>
    <message>
        <source>They can be sold again. Otherwise they are held.</source>
        <translation>再販売できます。指定しない場合は保留になります。</translation>
    </message>
    <message>
        <source>The order is owed as many again.</source>
        <translation>同じ数量をその注文に再度出荷します。</translation>
    </message>
    <message>
        <source>Record that a dispatch did not leave after all.</source>
        <translation>実際には出荷されなかったことを記録します。</translation>
    </message>
    <message>
        <source>For movements and recall: one product.</source>
        <translation>movements と recall 用: 1 つの商品。</translation>
    </message>
    <message>
        <source>For recall: one lot.</source>
        <translation>recall 用: 1 つのロット。</translation>
    </message>
    <message>
        <source>Give either --location or --batch.</source>
        <translation>--location と --batch はどちらか一方だけを指定してください。</translation>
    </message>
    <message>
        <source>Record how many units have been picked for a line.</source>
        <translation>明細のピッキング済み数量を記録します。</translation>
    </message>
    <message>
        <source>They were picked there.</source>
        <translation>そのロケーションからピッキングしました。</translation>
    </message>
    <message>
        <source>They were picked from that batch.</source>
        <translation>そのバッチからピッキングしました。</translation>
    </message>
    <message>
        <source>The rest is not there. This corrects the stock.</source>
        <translation>残りは見つかりません。在庫を修正します。</translation>
    </message>
    <message>
        <source>Leave a pick list, with its ticks, for anyone to finish.</source>
        <translation>ピッキングリストをチェックごと残し、誰でも続きができるようにします。</translation>
    </message>
    <message>
        <source>Take orders that somebody else is picking.</source>
        <translation>他の人がピッキング中の注文を引き継ぎます。</translation>
    </message>
    <message>
        <source>Print the packing slip of each order&apos;s last dispatch.</source>
        <translation>各注文の最後の出荷の納品書を印刷します。</translation>
    </message>
    <message>
        <source>Change a batch&apos;s quantity or ETA, or correct its lot or expiry.</source>
        <translation>バッチの数量や入荷予定日を変更するか、ロットや期限を訂正します。</translation>
    </message>
    <message>
        <source>The right lot.</source>
        <translation>正しいロット。</translation>
    </message>
    <message>
        <source>The right expiry.</source>
        <translation>正しい期限。</translation>
    </message>
    <message>
        <source>Give it with --from.</source>
        <translation>--from で指定してください。</translation>
    </message>
    <message>
        <source>Give it with --lot.</source>
        <translation>--lot で指定してください。</translation>
    </message>
    <message>
        <source>Give --uncounted keep, or --uncounted zero.</source>
        <translation>--uncounted keep または --uncounted zero を指定してください。</translation>
    </message>
    <message>
        <source>%1 at %2: %3</source>
        <extracomment>A SKU, a location, and by how much the stock there changes.</extracomment>
        <translation>%2 の %1：%3</translation>
    </message>
    <message numerus="yes">
        <source>%Ln product(s) fell below the reorder point.</source>
        <translation>
            <numerusform>%Ln 件の商品が発注点を下回りました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Without it, the products that have no supplier.</source>
        <translation>省略すると、仕入先のない商品です。</translation>
    </message>
    <message>
        <source>Nothing is to be bought from that supplier. “export purchases” lists what is.</source>
        <translation>その仕入先から購入するものはありません。「export purchases」で一覧できます。</translation>
    </message>
    <message>
        <source>Print what to buy from one supplier.</source>
        <translation>1 社の仕入先への発注内容を印刷します。</translation>
    </message>
    <message>
        <source>The order&apos;s number.</source>
        <translation>発注番号。</translation>
    </message>
    <message>
        <source>Enter what to buy from one supplier as a shipment.</source>
        <translation>1 社の仕入先への発注内容を入荷予定として登録します。</translation>
    </message>
    <message>
        <source>When it arrives. Without it, after the lead time.</source>
        <translation>到着日。省略するとリードタイム後です。</translation>
    </message>
    <message>
        <source>How many copies of each label.</source>
        <translation>各ラベルの枚数。</translation>
    </message>
    <message>
        <source>No location holds stock yet. Name those to label.</source>
        <translation>在庫のあるロケーションはまだありません。ラベルを作るものを指定してください。</translation>
    </message>
    <message>
        <source>Print barcode labels for these locations, or for all that hold stock.</source>
        <translation>指定したロケーション、または在庫のある全ロケーションのバーコードラベルを印刷します。</translation>
    </message>
    <message>
        <source>What it is counted in, such as g or cm.</source>
        <translation>数える単位（g、cm など）。</translation>
    </message>
    <message>
        <source>Adds or changes a pack of N units. Repeat it for several.</source>
        <translation>N 単位入りの荷姿を追加または変更します。複数の場合は繰り返します。</translation>
    </message>
    <message>
        <source>From whom it is bought.</source>
        <translation>仕入先。</translation>
    </message>
    <message>
        <source>How long the supplier takes.</source>
        <translation>仕入先のリードタイム。</translation>
    </message>
    <message>
        <source>Buy once less than this will be left.</source>
        <translation>残りがこれを下回る見込みになったら発注します。</translation>
    </message>
    <message>
        <source>Then buy up to this level.</source>
        <translation>その際、この数量まで補充します。</translation>
    </message>
    <message>
        <source>Add a product that has no stock yet.</source>
        <translation>まだ在庫のない商品を追加します。</translation>
    </message>
    <message>
        <source>Give a product another SKU. The old one still finds it.</source>
        <translation>商品の SKU を変更します。旧 SKU でも見つかります。</translation>
    </message>
    <message>
        <source>Stop selling and buying a product that has run out.</source>
        <translation>在庫のなくなった商品の販売と仕入れを終了します。</translation>
    </message>
    <message>
        <source>Sell and buy it again.</source>
        <translation>販売と仕入れを再開します。</translation>
    </message>
    <message>
        <source>--also, --damaged and --unadvised need --qty.</source>
        <translation>--also、--damaged、--unadvised には --qty が必要です。</translation>
    </message>
    <message>
        <source>--damaged cannot be more than --qty, which includes them.</source>
        <translation>--damaged は、それを含む --qty を超えられません。</translation>
    </message>
    <message>
        <source>--%1 needs a SKU.</source>
        <translation>--%1 には SKU が必要です。</translation>
    </message>
    <message>
        <source>Further units, elsewhere or of another lot. Repeat it for several.</source>
        <translation>別のロケーションまたは別ロットの追加分。複数の場合は繰り返します。</translation>
    </message>
    <message>
        <source>How many of --qty go straight into a hold.</source>
        <translation>--qty のうち、すぐ保留にする数。</translation>
    </message>
    <message>
        <source>Nobody advised these goods. REF may be a new shipment.</source>
        <translation>入荷予定になかった商品です。REF は新しい入荷でもかまいません。</translation>
    </message>
    <message>
        <source>Give either a batch, as REF SKU, or a whole lot, with --lot.</source>
        <translation>バッチ（REF SKU）か、ロット全体（--lot）のどちらかを指定してください。</translation>
    </message>
    <message>
        <source>--location needs --qty.</source>
        <translation>--location には --qty が必要です。</translation>
    </message>
    <message>
        <source>No batch of that lot is here or on its way. Any that comes will be held.</source>
        <translation>そのロットのバッチは在庫にも入荷予定にもありません。入荷すれば保留になります。</translation>
    </message>
    <message>
        <source>Only this location was counted.</source>
        <translation>このロケーションだけを数えた場合。</translation>
    </message>
    <message>
        <source>Move a batch, or some of it, to another shelf.</source>
        <translation>バッチの全部または一部を別の棚へ移動します。</translation>
    </message>
    <message>
        <source>How many. Without it, all.</source>
        <translation>数量。省略するとすべてです。</translation>
    </message>
    <message>
        <source>Where they lie now.</source>
        <translation>現在のロケーション。</translation>
    </message>
    <message>
        <source>Take the lines off a batch or a lot, and allow no new ones.</source>
        <translation>バッチまたはロットから明細を外し、新たな引当を止めます。</translation>
    </message>
    <message>
        <source>Hold only so many, as a batch of their own.</source>
        <translation>この数量だけを別バッチとして保留します。</translation>
    </message>
    <message>
        <source>Every batch of this lot, in any product, now and later.</source>
        <translation>このロットの全バッチ（全商品、今後の入荷分も含む）。</translation>
    </message>
    <message>
        <source>That of a whole lot.</source>
        <translation>ロット全体の保留。</translation>
    </message>
    <message>
        <source>Start a stocktake. Work goes on meanwhile.</source>
        <translation>棚卸を開始します。その間も作業は続けられます。</translation>
    </message>
    <message>
        <source>Only the locations that begin so.</source>
        <translation>これで始まるロケーションのみ。</translation>
    </message>
    <message>
        <source>The first location.</source>
        <translation>最初のロケーション。</translation>
    </message>
    <message>
        <source>The last location.</source>
        <translation>最後のロケーション。</translation>
    </message>
    <message>
        <source>Only this product. Repeat it for several.</source>
        <translation>この商品のみ。複数の場合は繰り返します。</translation>
    </message>
    <message>
        <source>Do not show those who count what the books say.</source>
        <translation>数える人に帳簿数量を表示しません。</translation>
    </message>
    <message>
        <source>Say how many lie in a location now.</source>
        <translation>ロケーションに今ある数を記録します。</translation>
    </message>
    <message>
        <source>Where they were counted.</source>
        <translation>数えたロケーション。</translation>
    </message>
    <message>
        <source>Book a stocktake&apos;s differences, and close it.</source>
        <translation>棚卸の差異を計上して終了します。</translation>
    </message>
    <message>
        <source>What becomes of stock that was not counted.</source>
        <translation>未カウントの在庫の扱い。</translation>
    </message>
    <message>
        <source>Close a stocktake, and book nothing.</source>
        <translation>何も計上せずに棚卸を終了します。</translation>
    </message>
    <message>
        <source>Print what is still to be counted, or counted again.</source>
        <translation>未カウントと再カウントが必要な行を印刷します。</translation>
    </message>
    <message>
        <source>The status “%1” can have only one meaning.</source>
        <translation>ステータス「%1」の意味は 1 つしか指定できません。</translation>
    </message>
    <message>
        <source>Give %1, or --map %2= to read none.</source>
        <translation>%1 を指定するか、読まない場合は --map %2= を指定してください。</translation>
    </message>
    <message>
        <source>A status that means that the row is still open.</source>
        <translation>行が未完了であることを表すステータス。</translation>
    </message>
    <message>
        <source>A status that means that it was shipped or received.</source>
        <translation>出荷済みまたは入荷済みを表すステータス。</translation>
    </message>
    <message>
        <source>A status that means that it was cancelled.</source>
        <translation>キャンセル済みを表すステータス。</translation>
    </message>
    <message>
        <source>A row with no order or reference belongs to the one above.</source>
        <translation>受注や参照番号のない行は、上の行に属するものとします。</translation>
    </message>
    <message>
        <source>Give --open VALUE, --closed VALUE or --cancelled VALUE for each, or --map status= to read none.</source>
        <translation>それぞれに --open VALUE、--closed VALUE、--cancelled VALUE のいずれかを指定するか、読まない場合は --map status= を指定してください。</translation>
    </message>
    <message>
        <source>Give --map pack_size=HEADER if it counts packs, or --map pack_size= if pieces.</source>
        <translation>箱数なら --map pack_size=HEADER を、個数なら --map pack_size= を指定してください。</translation>
    </message>
    <message>
        <source>Give --date-order ymd or --date-order mdy.</source>
        <translation>--date-order ymd または --date-order mdy を指定してください。</translation>
    </message>
    <message numerus="yes">
        <source>Left %Ln file(s) that may not be complete yet.</source>
        <translation>
            <numerusform>書き込み中かもしれない %Ln 件のファイルを残しました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) could not be imported.</source>
        <translation>
            <numerusform>%Ln 件のファイルをインポートできませんでした。</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no folder %1. Create it first.</source>
        <translation>フォルダー %1 がありません。先に作成してください。</translation>
    </message>
    <message>
        <source>There is no news “%1”. The ids are in: export news</source>
        <translation>「%1」という通知はありません。ID は export news で確認できます。</translation>
    </message>
    <message>
        <source>Import the files that arrive in a folder, and write the shop&apos;s.</source>
        <translation>フォルダーに届くファイルをインポートし、ショップ用のファイルを書き出します。</translation>
    </message>
    <message>
        <source>Import what is there, and end.</source>
        <translation>今あるものをインポートして終了します。</translation>
    </message>
    <message>
        <source>Take a file&apos;s news off Attention.</source>
        <translation>ファイルからの通知を「要対応」から外します。</translation>
    </message>
    <message>
        <source>Put it back.</source>
        <translation>元に戻します。</translation>
    </message>
    <message>
        <source>With --fill-down, a row with no order or reference belongs to the one above.</source>
        <translation>--fill-down を付けると、受注や参照番号のない行は上の行に属します。</translation>
    </message>
    <message>
        <source>Set a unit and a pack with change-product SKU --unit NAME --pack NAME=N.</source>
        <translation>単位と荷姿は change-product SKU --unit NAME --pack NAME=N で設定します。</translation>
    </message>
    <message>
        <source>Set the shelf stock of the products in a stock list.</source>
        <translation>在庫リストにある商品の棚在庫を設定します。</translation>
    </message>
    <message>
        <source>Add or change products from a list.</source>
        <translation>リストから商品を追加または変更します。</translation>
    </message>
</context>
<context>
    <name>FindingWords</name>
    <message>
        <source>Batch %1 of %2 is oversold: it has %3, and its lines take %4.</source>
        <translation>%2 のバッチ %1 は過剰引当です。数量 %3 に対し、明細の合計は %4 です。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 shows %3 allocated, but its lines add up to %4.</source>
        <translation>%2 のバッチ %1 の引当数は %3 ですが、明細の合計は %4 です。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 shows %3 dispatched, but its lines add up to %4.</source>
        <translation>%2 のバッチ %1 の出荷数は %3 ですが、明細の合計は %4 です。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is wrongly marked as used up, or as not used up.</source>
        <translation>%2 のバッチ %1 は、消化済みかどうかの記録が誤っています。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is held, but has lines on it.</source>
        <translation>%2 のバッチ %1 は保留中ですが、明細が引き当てられています。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is in transit, but lines were dispatched from it.</source>
        <translation>%2 のバッチ %1 は輸送中ですが、出荷済みの明細があります。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 has a quantity of %3, but its history adds up to %4.</source>
        <translation>%2 のバッチ %1 の数量は %3 ですが、履歴の合計は %4 です。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 shows %3 dispatched, but its history adds up to %4.</source>
        <translation>%2 のバッチ %1 の出荷数は %3 ですが、履歴の合計は %4 です。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is number %3, but only %4 were entered.</source>
        <translation>%2 のバッチ %1 は %3 番ですが、登録されたのは %4 件だけです。</translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 is on a batch that does not exist.</source>
        <translation>受注 %1 の %2 の明細は、存在しないバッチに引き当てられています。</translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 has an impossible state or quantity.</source>
        <translation>受注 %1 の %2 の明細は、状態または数量がありえない値です。</translation>
    </message>
    <message>
        <source>The parts of order %1&apos;s line of %2 do not make up one line.</source>
        <translation>受注 %1 の %2 の明細は、分割した各部分が 1 つの明細として整合しません。</translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 is wrongly marked as finished, or as open.</source>
        <translation>受注 %1 の %2 の明細は、完了・未完了の記録が誤っています。</translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 is newer than the last one entered.</source>
        <translation>受注 %1 の %2 の明細は、最後に登録された明細より新しくなっています。</translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 is being picked from a batch in transit.</source>
        <translation>受注 %1 の %2 の明細は、輸送中のバッチからピッキング中になっています。</translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 is a backorder, although there is room for it.</source>
        <translation>受注 %1 の %2 の明細は、空きがあるのにバックオーダーになっています。</translation>
    </message>
    <message>
        <source>Batch or order %1 names a product that does not exist.</source>
        <translation>バッチまたは受注 %1 が、存在しない商品を参照しています。</translation>
    </message>
    <message>
        <source>%1 shows %2 in the warehouse, but its batches add up to %3.</source>
        <translation>%1 の倉庫内在庫は %2 ですが、バッチの合計は %3 です。</translation>
    </message>
    <message>
        <source>%1 shows %2 in transit, but its batches add up to %3.</source>
        <translation>%1 の輸送中在庫は %2 ですが、バッチの合計は %3 です。</translation>
    </message>
    <message>
        <source>%1 shows %2 allocated, but its lines add up to %3.</source>
        <translation>%1 の引当数は %2 ですが、明細の合計は %3 です。</translation>
    </message>
    <message>
        <source>%1 shows %2 backordered, but its lines add up to %3.</source>
        <translation>%1 のバックオーダー数量は %2 ですが、明細の合計は %3 です。</translation>
    </message>
    <message>
        <source>%1 counts its backorders as %2, but has %3.</source>
        <translation>%1 のバックオーダーは記録上 %2 件ですが、実際は %3 件です。</translation>
    </message>
    <message>
        <source>%1 is at version %2, but its history ends at %3.</source>
        <translation>%1 のバージョンは %2 ですが、履歴は %3 で終わっています。</translation>
    </message>
    <message>
        <source>%1 is filed under another spelling than its own.</source>
        <translation>%1 は本来と異なる表記で登録されています。</translation>
    </message>
    <message>
        <source>%1 of %2 is filed under another spelling than its own.</source>
        <translation>%2 の %1 は本来と異なる表記で登録されています。</translation>
    </message>
    <message>
        <source>Order %1 has lines, but no record of its own.</source>
        <translation>受注 %1 には明細がありますが、受注の記録がありません。</translation>
    </message>
    <message>
        <source>Order %1 has no lines.</source>
        <translation>受注 %1 には明細がありません。</translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 has another customer, date or priority than the order.</source>
        <translation>受注 %1 の %2 の明細は、顧客、日付または優先度が受注と異なります。</translation>
    </message>
    <message>
        <source>The history lacks the last change of order %1.</source>
        <translation>受注 %1 の最後の変更が履歴にありません。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 has %3 in a location, but its movements there add up to %4.</source>
        <translation>%2 のバッチ %1 はあるロケーションに %3 ありますが、そこでの入出庫の合計は %4 です。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 shows %3 dispatched, but its dispatches add up to %4.</source>
        <translation>%2 のバッチ %1 の出荷済み数は %3 ですが、出荷の合計は %4 です。</translation>
    </message>
    <message>
        <source>The stock card of %1 shows a balance of %2, where its movements add up to %3.</source>
        <translation>%1 の在庫台帳の残高は %2 ですが、入出庫の合計は %3 です。</translation>
    </message>
    <message>
        <source>Dispatch %1 lacks its entry in the history, its order or its goods.</source>
        <translation>出荷番号 %1 には、履歴、受注または商品の記録がありません。</translation>
    </message>
    <message>
        <source>The settings are at version %1, but their history ends at %2.</source>
        <translation>設定のバージョンは %1 ですが、履歴は %2 で終わっています。</translation>
    </message>
    <message>
        <source>More has come back of dispatch %1 than left with it.</source>
        <translation>出荷 %1 の返品数が出荷数を超えています。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 has %3 in the warehouse, but its locations add up to %4.</source>
        <translation>%2 のバッチ %1 の在庫は %3 ですが、ロケーションの合計は %4 です。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is filed under other locations than its own.</source>
        <translation>%2 のバッチ %1 が、実際と異なるロケーションに登録されています。</translation>
    </message>
</context>
<context>
    <name>Label</name>
    <message>
        <source>Batch labels</source>
        <translation>バッチラベル</translation>
    </message>
    <message>
        <source>Lot %1</source>
        <translation>ロット %1</translation>
    </message>
    <message>
        <source>Expires %1</source>
        <translation>使用期限 %1</translation>
    </message>
    <message>
        <source>Batch %1</source>
        <translation>バッチ %1</translation>
    </message>
    <message>
        <source>Location labels</source>
        <translation>ロケーションラベル</translation>
    </message>
</context>
<context>
    <name>OrderReports</name>
    <message>
        <source>Pick list</source>
        <translation>ピッキングリスト</translation>
    </message>
    <message numerus="yes">
        <source>%Ln order(s)</source>
        <translation>
            <numerusform>受注 %Ln 件</numerusform>
        </translation>
    </message>
    <message>
        <source>Printed %1</source>
        <translation>印刷日 %1</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>商品</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>バッチ</translation>
    </message>
    <message>
        <source>Expiry</source>
        <translation>使用期限</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>合計</translation>
    </message>
    <message>
        <source>To follow</source>
        <translation>後送分</translation>
    </message>
    <message>
        <source>Dispatched %1</source>
        <translation>出荷日 %1</translation>
    </message>
    <message>
        <source>Packing slip</source>
        <translation>納品書</translation>
    </message>
    <message>
        <source>Urgent</source>
        <translation>至急</translation>
    </message>
    <message>
        <source>Needed by %1</source>
        <translation>希望納期 %1</translation>
    </message>
    <message>
        <source>Lot %1</source>
        <translation>ロット %1</translation>
    </message>
    <message>
        <source>Out of stock</source>
        <translation>在庫切れ</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>期限切れ</translation>
    </message>
    <message>
        <source>Arrives %1</source>
        <translation>%1 入荷予定</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>入荷遅延</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>ロケーション</translation>
    </message>
    <message>
        <source>Not ready: do not pick</source>
        <translation>出荷不可: ピッキングしないこと</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>受注</translation>
    </message>
    <message>
        <source>Dispatch no. %1</source>
        <translation>出荷番号 %1</translation>
    </message>
    <message>
        <source>Tracking %1</source>
        <translation>追跡番号 %1</translation>
    </message>
    <message>
        <source>Customer&apos;s phone: %1</source>
        <translation>お客様の電話: %1</translation>
    </message>
    <message>
        <source>Customer&apos;s mail: %1</source>
        <translation>お客様のメール: %1</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>備考</translation>
    </message>
    <message>
        <source>Packing slips</source>
        <translation>納品書</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>商品名</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>ロット</translation>
    </message>
    <message>
        <source>For</source>
        <translation>振り分け先</translation>
    </message>
    <message>
        <source>In packs</source>
        <translation>荷姿</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Page %L1 of %L2</source>
        <translation>%L1 / %L2 ページ</translation>
    </message>
</context>
<context>
    <name>ScanWording</name>
    <message>
        <source>Now scan the label’s barcode that begins with (01) or (02).</source>
        <translation>続けて、ラベルの (01) または (02) で始まるバーコードをスキャンしてください。</translation>
    </message>
    <message>
        <source>Counted already: this is pallet or carton %1 again.</source>
        <translation>検数済み: パレットまたはケース %1 はすでにスキャンされています。</translation>
    </message>
    <message>
        <source>Wrong item: “%1” is not on this list.</source>
        <translation>商品違い: 「%1」はこのリストにありません。</translation>
    </message>
    <message>
        <source>No product has the barcode “%1”. You can add %2 to a product’s settings.</source>
        <translation>バーコード「%1」の商品はありません。商品の設定に %2 を追加できます。</translation>
    </message>
    <message>
        <source>No order, shipment, batch or product has the code “%1”.</source>
        <translation>コード「%1」に該当する受注、入荷便、バッチ、商品はありません。</translation>
    </message>
    <message>
        <source>%1 is on this list in several lots. Scan its lot or its batch label, or type the number in its row.</source>
        <translation>このリストには %1 のロットが複数あります。ロットかバッチラベルをスキャンするか、該当する行に数量を入力してください。</translation>
    </message>
    <message>
        <source>Wrong batch: this list wants %1 of batch %2.</source>
        <translation>バッチ違い: このリストの指定はバッチ %2 の %1 です。</translation>
    </message>
    <message>
        <source>Expired: by its label, this %1 was good until %2.</source>
        <translation>期限切れ: ラベルによると、この %1 の使用期限は %2 です。</translation>
    </message>
    <message>
        <source>Too many: all of %1 is ticked off already.</source>
        <translation>数量超過: %1 はすべてチェック済みです。</translation>
    </message>
    <message>
        <source>Too many: this label is for %1 of %2, more than the list still needs.</source>
        <extracomment>%1 is a quantity, and %2 a SKU.</extracomment>
        <translation>数量超過: このラベルは %2 の数量 %1 で、リストの残数を超えています。</translation>
    </message>
    <message>
        <source>%1: %2 of %3.</source>
        <extracomment>A SKU, how many are counted, and how many are expected.</extracomment>
        <translation>%1: %2 / %3。</translation>
    </message>
    <message>
        <source>Wrong lot: this %1 is of lot %2, and the list wants lot %3.</source>
        <translation>ロット違い: この %1 はロット %2 ですが、リストの指定はロット %3 です。</translation>
    </message>
    <message>
        <source>If the label says otherwise, set the scanner to send the group separator (GS).</source>
        <translation>ラベルの記載と異なる場合は、グループ区切り文字 (GS) を送信するようスキャナーを設定してください。</translation>
    </message>
    <message>
        <source>Cannot read “%1”: field (%2) has a wrong check digit.</source>
        <translation>「%1」を読み取れません: 項目 (%2) のチェックデジットが誤っています。</translation>
    </message>
    <message>
        <source>Cannot read “%1”: field (%2) is not a date.</source>
        <translation>「%1」を読み取れません: 項目 (%2) が日付ではありません。</translation>
    </message>
    <message>
        <source>Cannot read “%1”: field (%2) is too long. Set the scanner to send the group separator (GS).</source>
        <translation>「%1」を読み取れません: 項目 (%2) が長すぎます。グループ区切り文字 (GS) を送信するようスキャナーを設定してください。</translation>
    </message>
    <message>
        <source>Cannot read “%1”: it is not a GS1 label.</source>
        <translation>「%1」を読み取れません: GS1 ラベルではありません。</translation>
    </message>
    <message>
        <source>Cannot read “%1”: field (%2) is incomplete or damaged.</source>
        <translation>「%1」を読み取れません: 項目 (%2) が不完全か破損しています。</translation>
    </message>
    <message>
        <source>The scanner seems set to a US keyboard, and this computer to a German one.</source>
        <translation>スキャナーは US 配列、このコンピューターはドイツ語配列に設定されているようです。</translation>
    </message>
    <message>
        <source>The scanner seems set to a US keyboard, and this computer to a French one.</source>
        <translation>スキャナーは US 配列、このコンピューターはフランス語配列に設定されているようです。</translation>
    </message>
    <message>
        <source>The scanner seems set to a US keyboard, and this computer to a Spanish one.</source>
        <translation>スキャナーは US 配列、このコンピューターはスペイン語配列に設定されているようです。</translation>
    </message>
    <message>
        <source>The scanner seems set to a US keyboard, and this computer to a Russian one.</source>
        <translation>スキャナーは US 配列、このコンピューターはロシア語配列に設定されているようです。</translation>
    </message>
    <message>
        <source>The barcode may say “%1”. Set the scanner to this computer’s layout.</source>
        <translation>バーコードの内容は「%1」の可能性があります。スキャナーをこのコンピューターのキー配列に合わせてください。</translation>
    </message>
    <message>
        <source>%1: %2 counted, and only %3 expected.</source>
        <translation>%1: 検数は %2 ですが、予定数は %3 だけです。</translation>
    </message>
    <message>
        <source>This is the right batch. Now count what it holds.</source>
        <translation>正しいバッチです。数量を数えてください。</translation>
    </message>
</context>
<context>
    <name>StockReports</name>
    <message>
        <source>Location</source>
        <translation>ロケーション</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>商品名</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>ロット</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>単位</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>帳簿数</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>検数</translation>
    </message>
    <message>
        <source>Found besides</source>
        <translation>その他に見つかったもの</translation>
    </message>
    <message>
        <source>Stocktake</source>
        <translation>棚卸</translation>
    </message>
    <message>
        <source>Printed %1</source>
        <translation>印刷日 %1</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>商品</translation>
    </message>
    <message>
        <source>In packs</source>
        <translation>荷姿</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Purchase order</source>
        <translation>発注書</translation>
    </message>
    <message>
        <source>Ordered %1</source>
        <translation>発注日 %1</translation>
    </message>
    <message>
        <source>Needed by %1</source>
        <translation>希望納期 %1</translation>
    </message>
</context>
<context>
    <name>SupplyPainter</name>
    <message>
        <source>Today</source>
        <translation>今日</translation>
    </message>
    <message>
        <source>Here</source>
        <translation>倉庫内</translation>
    </message>
    <message>
        <source>d MMM</source>
        <extracomment>A QDate format: a day of this year, under a bar of a chart.</extracomment>
        <translation>M月d日</translation>
    </message>
    <message>
        <source>Order lines</source>
        <translation>明細</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>空き</translation>
    </message>
    <message>
        <source>Held or expired</source>
        <translation>保留・期限切れ</translation>
    </message>
</context>
<context>
    <name>SupplyWords</name>
    <message>
        <source>%1 of %2 allocated.</source>
        <extracomment>A part and the whole, both quantities.</extracomment>
        <translation>%2 のうち %1 を引当済みです。</translation>
    </message>
    <message>
        <source>Held: %1</source>
        <translation>保留中: %1</translation>
    </message>
    <message>
        <source>Unusable: its expiry is %1.</source>
        <translation>使用不可: 使用期限は %1 です。</translation>
    </message>
    <message>
        <source>%1 free.</source>
        <translation>引当可能数は %1 です。</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Order %1 has %2 of batch %3.</source>
        <translation>受注 %1 にバッチ %3 から数量 %2 を引当済みです。</translation>
    </message>
    <message>
        <source>Order %1 is short of %2.</source>
        <translation>受注 %1 は数量 %2 が欠品です。</translation>
    </message>
    <message>
        <source>Needed by %1.</source>
        <translation>希望納期は %1 です。</translation>
    </message>
    <message>
        <source>Urgent.</source>
        <translation>至急です。</translation>
    </message>
    <message numerus="yes">
        <source>%1 short, for %Ln line(s).</source>
        <translation>
            <numerusform>明細 %Ln 件で数量 %1 が欠品です。</numerusform>
        </translation>
    </message>
    <message>
        <source>Batch %1 is in the warehouse.</source>
        <translation>バッチ %1 は倉庫内にあります。</translation>
    </message>
    <message>
        <source>Batch %1 is overdue since %2.</source>
        <translation>バッチ %1 は入荷遅延です（予定日 %2）。</translation>
    </message>
    <message>
        <source>Batch %1 arrives on %2.</source>
        <translation>バッチ %1 は %2 に入荷予定です。</translation>
    </message>
</context>
<context>
    <name>Words</name>
    <message>
        <source>Changed batch %1 of %2 to %3, due %4</source>
        <translation>%2 のバッチ %1 を数量 %3、入荷予定日 %4 に変更</translation>
    </message>
    <message>
        <source>Changed the ETA of batch %1 of %2 to %3</source>
        <translation>%2 のバッチ %1 の入荷予定日を %3 に変更</translation>
    </message>
    <message>
        <source>Changed batch %1 of %2 to %3</source>
        <translation>%2 のバッチ %1 の数量を %3 に変更</translation>
    </message>
    <message>
        <source>Changed batch %1 of %2</source>
        <translation>%2 のバッチ %1 を変更</translation>
    </message>
    <message>
        <source>Undid a change</source>
        <translation>変更を元に戻しました</translation>
    </message>
    <message>
        <source>Undid “%1”</source>
        <translation>元に戻しました：「%1」</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <extracomment>An action, then its reason, location or the like.</extracomment>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>The file had nothing new.</source>
        <translation>ファイルに新しい内容はありませんでした。</translation>
    </message>
    <message numerus="yes">
        <source>Imported %Ln line(s): %1 placed, %2 backordered.</source>
        <translation>
            <numerusform>明細 %Ln 件をインポートしました: 引当済み %1 件、バックオーダー %2 件。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Imported %Ln batch(es).</source>
        <translation>
            <numerusform>バッチ %Ln 件をインポートしました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changed %Ln line(s).</source>
        <translation>
            <numerusform>明細 %Ln 件を変更しました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changed %Ln batch(es).</source>
        <translation>
            <numerusform>バッチ %Ln 件を変更しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>It is on batch %1.</source>
        <translation>バッチ %1 に引き当てました。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) now has a batch.</source>
        <translation>
            <numerusform>明細 %Ln 件にバッチが引き当てられました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) moved to another batch.</source>
        <translation>
            <numerusform>明細 %Ln 件が別のバッチに移りました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) went on backorder.</source>
        <translation>
            <numerusform>明細 %Ln 件がバックオーダーになりました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Added batch %1 with %3 of %2</source>
        <extracomment>%3 is a quantity, and %2 a SKU.</extracomment>
        <translation>%2 のバッチ %1（数量 %3）を追加</translation>
    </message>
    <message>
        <source>Cancelled batch %1 of %2</source>
        <translation>%2 のバッチ %1 をキャンセル</translation>
    </message>
    <message>
        <source>Moved shipment %1 to %2</source>
        <translation>入荷便 %1 の入荷予定日を %2 に変更</translation>
    </message>
    <message>
        <source>Entered %3 of %2 for order %1</source>
        <extracomment>%3 is a quantity, and %2 a SKU.</extracomment>
        <translation>受注 %1 に %2（数量 %3）を登録</translation>
    </message>
    <message>
        <source>Entered order %1</source>
        <translation>受注 %1 を登録</translation>
    </message>
    <message>
        <source>Changed order %1</source>
        <translation>受注 %1 を変更</translation>
    </message>
    <message>
        <source>Cancelled order %1</source>
        <translation>受注 %1 をキャンセル</translation>
    </message>
    <message>
        <source>Amended %2 in order %1 to %3</source>
        <translation>受注 %1 の %2 の数量を %3 に変更</translation>
    </message>
    <message>
        <source>Reallocated %2 in order %1</source>
        <translation>受注 %1 の %2 を再引当</translation>
    </message>
    <message>
        <source>Cancelled %2 in order %1</source>
        <translation>受注 %1 の %2 をキャンセル</translation>
    </message>
    <message>
        <source>Moved %2 in order %1 to a chosen batch</source>
        <translation>受注 %1 の %2 を指定のバッチに移動</translation>
    </message>
    <message>
        <source>Gave %2 in order %1 another order&apos;s place</source>
        <translation>受注 %1 の %2 に別の受注の引当を振替</translation>
    </message>
    <message>
        <source>Received batch %1 of %2</source>
        <translation>%2 のバッチ %1 を入荷</translation>
    </message>
    <message>
        <source>Received shipment %1</source>
        <translation>入荷便 %1 を入荷</translation>
    </message>
    <message>
        <source>Started picking %1</source>
        <translation>%1 のピッキングを開始</translation>
    </message>
    <message>
        <source>Put order %1 back</source>
        <translation>受注 %1 を棚戻し</translation>
    </message>
    <message>
        <source>Dispatched order %1</source>
        <translation>受注 %1 を出荷</translation>
    </message>
    <message>
        <source>Counted %3 in batch %1 of %2</source>
        <translation>%2 のバッチ %1 を棚卸（実数 %3）</translation>
    </message>
    <message>
        <source>Changed the location of batch %1 of %2</source>
        <translation>%2 のバッチ %1 のロケーションを変更</translation>
    </message>
    <message>
        <source>Put batch %1 of %2 on hold</source>
        <translation>%2 のバッチ %1 を保留</translation>
    </message>
    <message>
        <source>Released batch %1 of %2</source>
        <translation>%2 のバッチ %1 の保留を解除</translation>
    </message>
    <message>
        <source>Changed the settings of %1</source>
        <translation>%1 の設定を変更</translation>
    </message>
    <message>
        <source>Changed the settings of several products</source>
        <translation>複数の商品の設定を変更</translation>
    </message>
    <message>
        <source>Rebalanced %1</source>
        <translation>%1 の引当を最適化</translation>
    </message>
    <message>
        <source>Rebalanced several products</source>
        <translation>複数の商品の引当を最適化</translation>
    </message>
    <message>
        <source>Imported shipments from %1</source>
        <translation>%1 から入荷便をインポート</translation>
    </message>
    <message>
        <source>Imported orders from %1</source>
        <translation>%1 から受注をインポート</translation>
    </message>
    <message>
        <source>Nothing needed to change.</source>
        <translation>変更の必要はありませんでした。</translation>
    </message>
    <message>
        <source>%1.</source>
        <extracomment>Ends a sentence.</extracomment>
        <translation>%1。</translation>
    </message>
    <message>
        <source>Only a warehouse on a PostgreSQL server has roles.</source>
        <translation>ロールがあるのは PostgreSQL サーバー上の倉庫だけです。</translation>
    </message>
    <message>
        <source>Only a manager may change roles, and %1 is not one.</source>
        <translation>ロールを変更できるのは管理者だけです。%1 は管理者ではありません。</translation>
    </message>
    <message>
        <source>The server has no login “%1”. Check its spelling and letter case, or ask the server&apos;s administrator to create it.</source>
        <translation>サーバーにログインユーザー「%1」はありません。つづりと大文字・小文字を確認するか、サーバー管理者に作成を依頼してください。</translation>
    </message>
    <message>
        <source>%1 has no role in this warehouse.</source>
        <translation>%1 にはこの倉庫のロールがありません。</translation>
    </message>
    <message>
        <source>%1 owns the database or the server, and so is always a manager.</source>
        <translation>%1 はデータベースまたはサーバーの所有者のため、常に管理者です。</translation>
    </message>
    <message>
        <source>%1 has a higher role through a group on the server. Ask the server&apos;s administrator to change that first.</source>
        <translation>%1 はサーバーのグループを通じて上位のロールを持っています。先にサーバー管理者に変更を依頼してください。</translation>
    </message>
    <message>
        <source>Only the database&apos;s owner may restore a backup, and %1 is not.</source>
        <translation>バックアップを復元できるのはデータベースの所有者だけです。%1 は所有者ではありません。</translation>
    </message>
    <message>
        <source>%1 is the warehouse itself. Choose another name for the backup.</source>
        <translation>%1 は倉庫本体です。バックアップには別の名前を指定してください。</translation>
    </message>
    <message>
        <source>%1 is a warehouse that is in use, not a backup. Choose another file.</source>
        <translation>%1 は使用中の倉庫で、バックアップではありません。別のファイルを選んでください。</translation>
    </message>
    <message>
        <source>%1 exists and is not an Allot backup, so it has been left as it is. Choose another name.</source>
        <translation>%1 はすでに存在し、Allot のバックアップではないため、変更していません。別の名前を指定してください。</translation>
    </message>
    <message>
        <source>Viewer</source>
        <translation>閲覧者</translation>
    </message>
    <message>
        <source>Clerk</source>
        <translation>担当者</translation>
    </message>
    <message>
        <source>Manager</source>
        <translation>管理者</translation>
    </message>
    <message>
        <source>A viewer sees everything and changes nothing.</source>
        <translation>閲覧者はすべてを閲覧できますが、変更はできません。</translation>
    </message>
    <message>
        <source>A clerk enters orders, imports files and does warehouse work.</source>
        <translation>担当者は受注の登録、ファイルのインポート、倉庫作業を行います。</translation>
    </message>
    <message>
        <source>A manager does a clerk&apos;s work, changes product settings and grants roles.</source>
        <translation>管理者は担当者の業務に加え、商品設定の変更とロールの付与を行います。</translation>
    </message>
    <message>
        <source>The backup %1 does not exist.</source>
        <translation>バックアップ %1 は存在しません。</translation>
    </message>
    <message>
        <source>%1 is not an Allot backup. Nothing was restored.</source>
        <translation>%1 は Allot のバックアップではありません。何も復元していません。</translation>
    </message>
    <message>
        <source>The backup %1 is damaged, so nothing was restored. Try an older one.</source>
        <translation>バックアップ %1 は破損しているため、何も復元していません。それより前のバックアップをお試しください。</translation>
    </message>
    <message>
        <source>%1 is on a network share, where a second computer or a dropped connection can damage it. To share a warehouse, move it to a PostgreSQL server.</source>
        <translation>%1 はネットワーク共有上にあり、別のコンピューターからのアクセスや接続の切断で破損するおそれがあります。倉庫を共有するには PostgreSQL サーバーに移してください。</translation>
    </message>
    <message>
        <source>Order %1 has no line for %2.</source>
        <translation>受注 %1 に %2 の明細はありません。</translation>
    </message>
    <message>
        <source>Order %1 already has a line for %3 of %2. Amend that line to change its quantity.</source>
        <extracomment>%3 is a quantity, and %2 a SKU.</extracomment>
        <translation>受注 %1 にはすでに %2（数量 %3）の明細があります。数量を変えるには、その明細を変更してください。</translation>
    </message>
    <message>
        <source>The line for %2 in order %1 is cancelled.</source>
        <translation>受注 %1 の %2 の明細はキャンセルされています。</translation>
    </message>
    <message>
        <source>The line for %2 in order %1 has been dispatched, and can no longer change.</source>
        <translation>受注 %1 の %2 の明細は出荷済みのため、変更できません。</translation>
    </message>
    <message>
        <source>%3 of %2 have already left for order %1, so the quantity must be more than that. To drop the rest, cancel the line.</source>
        <extracomment>%3 is a quantity, and %2 a SKU.</extracomment>
        <translation>受注 %1 の %2 はすでに数量 %3 を出荷済みのため、それより多い数量にしてください。残りが不要なら、明細をキャンセルしてください。</translation>
    </message>
    <message>
        <source>No batch can take the %3 of %2 for order %1. The line stays where it is.</source>
        <extracomment>%3 is a quantity, and %2 a SKU.</extracomment>
        <translation>受注 %1 の %2（数量 %3）を引当できるバッチがありません。明細はそのままです。</translation>
    </message>
    <message>
        <source>The line for %2 in order %1 is on no batch, so it has no place to give.</source>
        <translation>受注 %1 の %2 の明細は未引当のため、振り替える引当がありません。</translation>
    </message>
    <message>
        <source>Somebody has changed the line for %2 in order %1 meanwhile: it is now for %3. Nothing was overwritten.</source>
        <translation>受注 %1 の %2 の明細は他のユーザーが変更し、現在の数量は %3 です。上書きはしていません。</translation>
    </message>
    <message>
        <source>There is no batch %1 of %2.</source>
        <translation>%2 のバッチ %1 はありません。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 already exists, with a quantity of %3. Change that batch, or use another reference.</source>
        <translation>%2 のバッチ %1 はすでにあります（数量 %3）。そのバッチを変更するか、別の参照番号を使ってください。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is still in transit. Receive it first.</source>
        <translation>%2 のバッチ %1 はまだ輸送中です。先に入荷処理をしてください。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 has already been received: it is in the warehouse.</source>
        <translation>%2 のバッチ %1 は入荷済みで、倉庫内にあります。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is cancelled.</source>
        <translation>%2 のバッチ %1 はキャンセルされています。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 cannot be smaller than the %3 that have been dispatched from it.</source>
        <translation>%2 のバッチ %1 は、出荷済みの数量 %3 より少なくできません。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 has room for only %3.</source>
        <translation>%2 のバッチ %1 の引当可能数は %3 だけです。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is on hold, and takes no lines until it is released.</source>
        <translation>%2 のバッチ %1 は保留中のため、解除するまで引当できません。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 has expired, or will have when it arrives.</source>
        <translation>%2 のバッチ %1 は期限切れか、入荷時には期限切れになります。</translation>
    </message>
    <message>
        <source>All %3 of batch %1 of %2 were counted in, so there is no rest to give a date.</source>
        <translation>%2 のバッチ %1 は全数（%3）を検数済みのため、入荷予定日を指定する残りはありません。</translation>
    </message>
    <message>
        <source>Give a reason for this change to batch %1 of %2.</source>
        <translation>%2 のバッチ %1 を変更する理由を入力してください。</translation>
    </message>
    <message>
        <source>Somebody has changed batch %1 of %2 meanwhile: its quantity is now %3. Nothing was overwritten.</source>
        <translation>%2 のバッチ %1 は他のユーザーが変更し、現在の数量は %3 です。上書きはしていません。</translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>ほか %Ln 件</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2, due %3)</source>
        <translation>%1（数量 %2、%3 入荷予定）</translation>
    </message>
    <message>
        <source>%1 (%2, in the warehouse)</source>
        <translation>%1（数量 %2、倉庫内）</translation>
    </message>
    <message>
        <source>%1 of %2: still in transit</source>
        <extracomment>%1 is a quantity, and %2 a SKU.</extracomment>
        <translation>%2（数量 %1）: 輸送中</translation>
    </message>
    <message>
        <source>%1 of %2: on an expired batch</source>
        <extracomment>%1 is a quantity, and %2 a SKU.</extracomment>
        <translation>%2（数量 %1）: バッチが期限切れ</translation>
    </message>
    <message>
        <source>%1 of %2: backordered</source>
        <extracomment>%1 is a quantity, and %2 a SKU.</extracomment>
        <translation>%2（数量 %1）: バックオーダー</translation>
    </message>
    <message>
        <source>There is no order %1.</source>
        <translation>受注 %1 はありません。</translation>
    </message>
    <message>
        <source>Order %1 needs at least one line.</source>
        <translation>受注 %1 には明細が 1 件以上必要です。</translation>
    </message>
    <message>
        <source>Order %1 has no open lines: all are dispatched or cancelled.</source>
        <translation>受注 %1 に未完了の明細はありません。すべて出荷済みかキャンセル済みです。</translation>
    </message>
    <message>
        <source>Order %1 is not wholly ready (%2).</source>
        <translation>受注 %1 には出荷できない分があります（%2）。</translation>
    </message>
    <message>
        <source>Nothing of order %1 is ready (%2).</source>
        <translation>受注 %1 に出荷可能な分はありません（%2）。</translation>
    </message>
    <message>
        <source>There is no shipment %1.</source>
        <translation>入荷便 %1 はありません。</translation>
    </message>
    <message>
        <source>Nothing of shipment %1 is in transit: it has already been received, or was cancelled.</source>
        <translation>入荷便 %1 に輸送中の分はありません。入荷済みかキャンセル済みです。</translation>
    </message>
    <message>
        <source>Shipment %1 has batches due on different days (%2). Say which are meant.</source>
        <translation>入荷便 %1 には入荷予定日の異なるバッチがあります（%2）。対象を指定してください。</translation>
    </message>
    <message>
        <source>Nothing of shipment %1 is due on that day. It is due on %2.</source>
        <translation>入荷便 %1 にその日の入荷予定はありません。入荷予定日は %2 です。</translation>
    </message>
    <message>
        <source>You have no change left to undo.</source>
        <translation>元に戻せる変更はありません。</translation>
    </message>
    <message>
        <source>“%1” records work with real goods. Undoing it needs your confirmation.</source>
        <translation>「%1」は現品を動かした作業の記録です。元に戻すには確認が必要です。</translation>
    </message>
    <message>
        <source>That is no longer your last change, which is now “%1”.</source>
        <translation>それはもう直前の変更ではありません。現在の直前の変更は「%1」です。</translation>
    </message>
    <message>
        <source>“%1” cannot be undone, because %2 has changed since.</source>
        <translation>その後 %2 が変更されたため、「%1」は元に戻せません。</translation>
    </message>
    <message>
        <source>“%1” cannot be undone, because %2 has changed %3 since (“%4”, %5).</source>
        <translation>その後 %2 が %3 を変更したため（「%4」、%5）、「%1」は元に戻せません。</translation>
    </message>
    <message numerus="yes">
        <source>Nothing was imported, because of %Ln bad row(s).</source>
        <translation>
            <numerusform>エラーのある行が %Ln 行あるため、何もインポートしていません。</numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>%1 行目: %2</translation>
    </message>
    <message>
        <source>Unknown SKU %1: there is no such product.</source>
        <translation>SKU %1 は不明です。該当する商品がありません。</translation>
    </message>
    <message>
        <source>The quantity must be from %1 to %2, not %3.</source>
        <translation>数量は %1～%2 の範囲で指定してください。%3 は範囲外です。</translation>
    </message>
    <message>
        <source>%1 is above the order limit of %2, which is %3.</source>
        <translation>数量 %1 は、%2 の受注上限 %3 を超えています。</translation>
    </message>
    <message>
        <source>It is not clear which batch %1 of %2 is meant: %3, or a further one.</source>
        <translation>%2 のバッチ %1 が、%3 のどれを指すのか、別の新しいバッチなのか特定できません。</translation>
    </message>
    <message>
        <source>the database</source>
        <translation>データベース</translation>
    </message>
    <message>
        <source>Other desks kept changing the same products. Nothing was changed; please try again.</source>
        <translation>他の端末で同じ商品の変更が続いています。何も変更していません。もう一度お試しください。</translation>
    </message>
    <message>
        <source>Another program has locked %1. Nothing was changed; try again when it has finished.</source>
        <translation>別のプログラムが %1 をロックしています。何も変更していません。終了してからもう一度お試しください。</translation>
    </message>
    <message>
        <source>Stopped. Nothing was changed.</source>
        <translation>中止しました。何も変更していません。</translation>
    </message>
    <message>
        <source>The connection to %1 was lost. Nothing was changed.</source>
        <translation>%1 への接続が切れました。何も変更していません。</translation>
    </message>
    <message>
        <source>The server was lost during the commit and could not be asked again. Once it is back, the history shows whether the change was saved.</source>
        <translation>コミット中にサーバーとの接続が切れ、結果を確認できませんでした。復旧後、変更が保存されたかどうかを履歴で確認できます。</translation>
    </message>
    <message>
        <source>Could not reach %1. Check the host and port, the network, and that the server is running.</source>
        <translation>%1 に接続できません。ホストとポート、ネットワーク、サーバーが稼働しているかを確認してください。</translation>
    </message>
    <message>
        <source>That is not a database address. Give a file, or postgresql://user@host:port/name. In a password, write @ as %1 and / as %2.</source>
        <translation>データベースのアドレスではありません。ファイルか postgresql://user@host:port/name を指定してください。パスワード内の @ は %1、/ は %2 と書きます。</translation>
    </message>
    <message>
        <source>The login to %1 was refused. Check the user name and the password.</source>
        <translation>%1 へのログインが拒否されました。ユーザー名とパスワードを確認してください。</translation>
    </message>
    <message>
        <source>Could not make a secure connection to %1. Check the TLS mode and the server&apos;s certificate.</source>
        <translation>%1 に安全に接続できませんでした。TLS モードとサーバーの証明書を確認してください。</translation>
    </message>
    <message>
        <source>%1 does not store UTF-8. Create the database with ENCODING UTF8.</source>
        <translation>%1 の文字コードは UTF-8 ではありません。ENCODING UTF8 でデータベースを作成してください。</translation>
    </message>
    <message>
        <source>Your login has no role in %1. Ask a manager to grant you one.</source>
        <translation>このログインユーザーには %1 のロールがありません。管理者に付与を依頼してください。</translation>
    </message>
    <message>
        <source>Your role does not permit this. Nothing was changed.</source>
        <translation>現在のロールではこの操作はできません。何も変更していません。</translation>
    </message>
    <message>
        <source>Could not change %1, because it is read-only.</source>
        <translation>%1 は読み取り専用のため、変更できませんでした。</translation>
    </message>
    <message>
        <source>Could not open or write %1. Check that its folder exists and that you may write there.</source>
        <translation>%1 を開けないか、書き込めません。フォルダーが存在し、書き込み権限があることを確認してください。</translation>
    </message>
    <message>
        <source>Could not write %1: the disk is full, or failed. Nothing was changed.</source>
        <translation>%1 に書き込めませんでした。ディスクの空きがないか、故障しています。何も変更していません。</translation>
    </message>
    <message>
        <source>%1 is damaged. It has been left as it is; restore a backup.</source>
        <translation>%1 は破損しています。手を加えずに残してあります。バックアップを復元してください。</translation>
    </message>
    <message>
        <source>%1 is not an Allot database. It has been left as it is.</source>
        <translation>%1 は Allot のデータベースではありません。手を加えずに残してあります。</translation>
    </message>
    <message>
        <source>%1 was written by a newer Allot. Update Allot to open it.</source>
        <translation>%1 は新しいバージョンの Allot で保存されています。開くには Allot を更新してください。</translation>
    </message>
    <message>
        <source>%1 is not empty. A backup can only be restored into an empty database.</source>
        <translation>%1 は空ではありません。バックアップは空のデータベースにのみ復元できます。</translation>
    </message>
    <message>
        <source>Something failed in %1, and nothing was changed. The log has the details.</source>
        <translation>%1 でエラーが発生しました。何も変更していません。詳細はログを確認してください。</translation>
    </message>
    <message>
        <source>The barcode %1 already belongs to %2.</source>
        <translation>バーコード %1 はすでに %2 に登録されています。</translation>
    </message>
    <message>
        <source>The stock has changed since the preview, so nothing was done. Check the new preview.</source>
        <translation>プレビュー後に在庫が変わったため、実行していません。新しいプレビューを確認してください。</translation>
    </message>
    <message>
        <source>Allot ran into a fault of its own, and nothing was changed. The log has the details.</source>
        <translation>Allot の内部エラーが発生しました。何も変更していません。詳細はログを確認してください。</translation>
    </message>
    <message>
        <source>%1 for order %2</source>
        <translation>受注 %2 の %1</translation>
    </message>
    <message>
        <source>%1 is good only until %2, so this cannot be dispatched. Reallocate the line.</source>
        <translation>%1 の使用期限は %2 のため、出荷できません。明細を再引当してください。</translation>
    </message>
    <message>
        <source>That is late: the order is needed by %1.</source>
        <translation>希望納期の %1 に間に合いません。</translation>
    </message>
    <message>
        <source>Why there</source>
        <translation>この引当の理由</translation>
    </message>
    <message>
        <source>Why it is short</source>
        <translation>欠品の理由</translation>
    </message>
    <message>
        <source>There is none in the warehouse, and none on its way.</source>
        <translation>倉庫内にも輸送中にも在庫がありません。</translation>
    </message>
    <message numerus="yes">
        <source>The line also passes over %Ln more batch(es).</source>
        <translation>
            <numerusform>ほかにも、この明細に引き当てられないバッチが %Ln 件あります。</numerusform>
        </translation>
    </message>
    <message>
        <source>What would fill it</source>
        <translation>欠品の解消方法</translation>
    </message>
    <message numerus="yes">
        <source>This allows for the %Ln backorder(s) ahead of it in the queue.</source>
        <translation>
            <numerusform>先に順番を待っているバックオーダー %Ln 件を考慮しています。</numerusform>
        </translation>
    </message>
    <message>
        <source>What happened to it</source>
        <translation>これまでの経緯</translation>
    </message>
    <message numerus="yes">
        <source>The history has %Ln earlier move(s).</source>
        <translation>
            <numerusform>履歴には、これより前の移動が %Ln 件あります。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2: %3 (%4)</source>
        <extracomment>A time, a user, what happened to the line, and the change that caused it.</extracomment>
        <translation>%1、%2: %3（%4）</translation>
    </message>
    <message>
        <source>%1 on backorder.</source>
        <translation>数量 %1 はバックオーダーです。</translation>
    </message>
    <message>
        <source>%1 being picked from %2.</source>
        <translation>数量 %1 を %2 からピッキング中です。</translation>
    </message>
    <message>
        <source>%1 dispatched from %2.</source>
        <translation>数量 %1 を %2 から出荷済みです。</translation>
    </message>
    <message>
        <source>%1 cancelled.</source>
        <translation>数量 %1 はキャンセル済みです。</translation>
    </message>
    <message>
        <source>%1 on %2, which arrives on %3.</source>
        <translation>数量 %1 を %2（%3 入荷予定）に引当済みです。</translation>
    </message>
    <message>
        <source>%1 on %2, which is overdue.</source>
        <translation>数量 %1 を %2（入荷遅延）に引当済みです。</translation>
    </message>
    <message>
        <source>%1 on %2, which is in the warehouse.</source>
        <translation>数量 %1 を %2（倉庫内）に引当済みです。</translation>
    </message>
    <message>
        <source>Someone placed it there by hand.</source>
        <translation>手動で引き当てられました。</translation>
    </message>
    <message>
        <source>No single batch had room for it, so it was split. Its promise is that of its last part.</source>
        <translation>1 つのバッチでは足りないため、分割されました。回答納期は最後の分の納期です。</translation>
    </message>
    <message>
        <source>A placed line stays where it is until someone reallocates it.</source>
        <translation>引当済みの明細は、再引当するまで移動しません。</translation>
    </message>
    <message>
        <source>No other batch can take all of it.</source>
        <translation>全数を引当できるバッチはほかにありません。</translation>
    </message>
    <message>
        <source>%1 has room too, but stock in the warehouse goes before stock in transit.</source>
        <translation>%1 にも空きがありますが、倉庫内の在庫が輸送中の在庫より優先されます。</translation>
    </message>
    <message>
        <source>%1 has room too, but arrives later.</source>
        <translation>%1 にも空きがありますが、入荷が後になります。</translation>
    </message>
    <message>
        <source>%1 has room too, but the stock that expires first goes first.</source>
        <translation>%1 にも空きがありますが、使用期限の早い在庫が優先されます。</translation>
    </message>
    <message>
        <source>%1 has room too, but was entered later.</source>
        <translation>%1 にも空きがありますが、後から登録されたバッチです。</translation>
    </message>
    <message>
        <source>%1 is on hold: %2</source>
        <translation>%1 は保留中です: %2</translation>
    </message>
    <message>
        <source>%1 was good only until %2.</source>
        <translation>%1 の使用期限は %2 まででした。</translation>
    </message>
    <message>
        <source>%1 expires on %2, before it arrives.</source>
        <translation>%1 は入荷前の %2 に使用期限を迎えます。</translation>
    </message>
    <message>
        <source>%1 has nothing free.</source>
        <translation>%1 に空きはありません。</translation>
    </message>
    <message>
        <source>%1 has %2 free, the line needs %3.</source>
        <translation>%1 の引当可能数は %2 ですが、明細には %3 必要です。</translation>
    </message>
    <message>
        <source>%1 has room for it now.</source>
        <translation>%1 には現在、引当できる空きがあります。</translation>
    </message>
    <message>
        <source>Rebalancing the product would fill it, with no more stock.</source>
        <translation>この商品の引当を最適化すれば、在庫を増やさずに解消できます。</translation>
    </message>
    <message>
        <source>Allowing the product&apos;s lines to be split would fill it, with no more stock.</source>
        <translation>この商品の明細の分割を許可すれば、在庫を増やさずに解消できます。</translation>
    </message>
    <message>
        <source>Releasing %1 would fill it.</source>
        <translation>%1 の保留を解除すれば解消できます。</translation>
    </message>
    <message>
        <source>%1 more on %2 would fill it.</source>
        <translation>%2 の数量をあと %1 増やせば解消できます。</translation>
    </message>
    <message>
        <source>A new batch of %1 would fill it.</source>
        <translation>数量 %1 の新しいバッチがあれば解消できます。</translation>
    </message>
    <message>
        <source>entered from a file</source>
        <translation>ファイルから登録</translation>
    </message>
    <message>
        <source>%1 entered and placed on %2</source>
        <translation>数量 %1 を登録し、%2 に引当</translation>
    </message>
    <message>
        <source>%1 entered as a backorder</source>
        <translation>数量 %1 をバックオーダーとして登録</translation>
    </message>
    <message>
        <source>%1 cancelled</source>
        <translation>数量 %1 をキャンセル</translation>
    </message>
    <message>
        <source>%1 dispatched from %2</source>
        <translation>数量 %1 を %2 から出荷</translation>
    </message>
    <message>
        <source>%1 removed</source>
        <translation>数量 %1 を削除</translation>
    </message>
    <message>
        <source>%1 moved from %2 to %3</source>
        <translation>数量 %1 を %2 から %3 に移動</translation>
    </message>
    <message>
        <source>%1 came off %2</source>
        <translation>数量 %1 を %2 から引当解除</translation>
    </message>
    <message>
        <source>%1 placed on %2</source>
        <translation>数量 %1 を %2 に引当</translation>
    </message>
    <message>
        <source>%1 backordered</source>
        <translation>数量 %1 をバックオーダーに変更</translation>
    </message>
    <message>
        <source>“%1” has characters that cannot be read.</source>
        <translation>「%1」に読み取れない文字が含まれています。</translation>
    </message>
    <message>
        <source>“%1…” is too long for a code. The limit is %2 bytes.</source>
        <translation>「%1…」はコードとして長すぎます。上限は %2 バイトです。</translation>
    </message>
    <message>
        <source>The quantity is empty.</source>
        <translation>数量が未入力です。</translation>
    </message>
    <message>
        <source>The quantity “%1” is not a whole number.</source>
        <translation>数量「%1」は整数ではありません。</translation>
    </message>
    <message>
        <source>The SKU is empty.</source>
        <translation>SKU が未入力です。</translation>
    </message>
    <message>
        <source>The reference is empty.</source>
        <translation>参照番号が未入力です。</translation>
    </message>
    <message>
        <source>The order number is empty.</source>
        <translation>受注番号が未入力です。</translation>
    </message>
    <message>
        <source>The barcode is empty.</source>
        <translation>バーコードが未入力です。</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <extracomment>The pattern of a date, as QLocale::toString() reads it.</extracomment>
        <translation>yyyy/M/d</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>即納</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>入荷遅延</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>欠品</translation>
    </message>
    <message>
        <source>The database is missing: %1 does not exist.</source>
        <translation>データベースが見つかりません。%1 は存在しません。</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>「%1」</translation>
    </message>
    <message>
        <source>and more</source>
        <extracomment>Ends a list that is cut short.</extracomment>
        <translation>ほか</translation>
    </message>
    <message>
        <source>, </source>
        <translation>、</translation>
    </message>
    <message>
        <source>%1: the file has no column %2.</source>
        <translation>%1: ファイルに列 %2 がありません。</translation>
    </message>
    <message>
        <source>%1: it could be in any of the columns %2.</source>
        <translation>%1: 列 %2 のどれなのか特定できません。</translation>
    </message>
    <message>
        <source>%1: the column is missing, unless it is %2.</source>
        <translation>%1: 列が見つかりません。%2 が該当する可能性があります。</translation>
    </message>
    <message>
        <source>%1: the file has no header that names its column.</source>
        <translation>%1: ファイルに列名を示す見出しがありません。</translation>
    </message>
    <message>
        <source>%1: the column is missing, or has a header that Allot does not know.</source>
        <translation>%1: 列がないか、見出しを Allot が認識できません。</translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln row(s) above the header (%1).</source>
        <translation>
            <numerusform>見出しより上の %Ln 行を除外しました（%1）。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln repeated header(s) (row %1).</source>
        <translation>
            <numerusform>重複する見出し %Ln 件を除外しました（%1 行目）。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln total(s) (row %1).</source>
        <translation>
            <numerusform>合計行 %Ln 件を除外しました（%1 行目）。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln note(s) with no SKU or quantity (row %1).</source>
        <translation>
            <numerusform>SKU も数量もない注記 %Ln 件を除外しました（%1 行目）。</numerusform>
        </translation>
    </message>
    <message>
        <source>Read %1 in column %2 as “%3”, like the rest of that column.</source>
        <translation>列 %2 の %1 を、同じ列のほかの値に合わせて「%3」として読み取りました。</translation>
    </message>
    <message>
        <source>Read %1 in column %2 as “%3”, like the file&apos;s other columns.</source>
        <translation>列 %2 の %1 を、ファイルのほかの列に合わせて「%3」として読み取りました。</translation>
    </message>
    <message>
        <source>Read %1 in column %2 as “%3”, as the profile says.</source>
        <translation>列 %2 の %1 を、プロファイルに従って「%3」として読み取りました。</translation>
    </message>
    <message>
        <source>Used the profile %1.</source>
        <translation>プロファイル %1 を使用しました。</translation>
    </message>
    <message>
        <source>Used no profile, because several have these headers: %1.</source>
        <translation>見出しの一致するプロファイルが複数あるため、どれも使用していません: %1。</translation>
    </message>
    <message>
        <source>The file is not UTF-8, and was read as %1. If %2 looks wrong, choose another encoding.</source>
        <translation>ファイルが UTF-8 ではないため、%1 として読み取りました。%2 が文字化けしている場合は、別の文字コードを選択してください。</translation>
    </message>
    <message>
        <source>Read only the sheet %1.</source>
        <translation>シート %1 だけを読み取りました。</translation>
    </message>
    <message>
        <source>%1: the value given for all rows replaces column %2.</source>
        <translation>%1: 列 %2 の代わりに全行共通の値を使います。</translation>
    </message>
    <message numerus="yes">
        <source>Kept %Ln batch(es) in transit until received (row %1).</source>
        <translation>
            <numerusform>バッチ %Ln 件は、入荷するまで輸送中のままにしました（%1 行目）。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept %Ln batch(es) as received (row %1).</source>
        <translation>
            <numerusform>バッチ %Ln 件は、入荷時の内容のままにしました（%1 行目）。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept %Ln batch(es) as counted (row %1).</source>
        <translation>
            <numerusform>バッチ %Ln 件は、棚卸結果のままにしました（%1 行目）。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept what has been dispatched, in %Ln row(s) (%1).</source>
        <translation>
            <numerusform>%Ln 行で、出荷済みの分をそのままにしました（%1）。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept what has been cancelled, in %Ln row(s) (%1).</source>
        <translation>
            <numerusform>%Ln 行で、キャンセル済みの分をそのままにしました（%1）。</numerusform>
        </translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>参照番号</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>受注</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>ETA</source>
        <translation>入荷予定日</translation>
    </message>
    <message>
        <source>Product name</source>
        <translation>商品名</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>ロット</translation>
    </message>
    <message>
        <source>Expiry</source>
        <translation>使用期限</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>ロケーション</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>得意先</translation>
    </message>
    <message>
        <source>Needed by</source>
        <translation>希望納期</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>優先度</translation>
    </message>
    <message>
        <source>year first</source>
        <translation>年が先</translation>
    </message>
    <message>
        <source>day first</source>
        <translation>日が先</translation>
    </message>
    <message>
        <source>month first</source>
        <translation>月が先</translation>
    </message>
    <message>
        <source>decimal point, 1,234.5</source>
        <translation>小数点はピリオド、1,234.5</translation>
    </message>
    <message>
        <source>decimal comma, 1.234,5</source>
        <translation>小数点はカンマ、1.234,5</translation>
    </message>
    <message>
        <source>semicolon</source>
        <translation>セミコロン</translation>
    </message>
    <message>
        <source>tab</source>
        <translation>タブ</translation>
    </message>
    <message>
        <source>bar</source>
        <translation>縦棒</translation>
    </message>
    <message>
        <source>comma</source>
        <translation>カンマ</translation>
    </message>
    <message>
        <source>There is no file %1.</source>
        <translation>ファイル %1 はありません。</translation>
    </message>
    <message>
        <source>Could not read %1. Check that you may open it.</source>
        <translation>%1 を読み取れませんでした。開く権限があるか確認してください。</translation>
    </message>
    <message>
        <source>%1 is a folder. Choose a CSV or xlsx file.</source>
        <translation>%1 はフォルダーです。CSV または xlsx ファイルを選択してください。</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 は空です。</translation>
    </message>
    <message>
        <source>%1 is a compressed archive. Unpack it first.</source>
        <translation>%1 は圧縮ファイルです。先に展開してください。</translation>
    </message>
    <message>
        <source>%1 is a PDF. Ask for it as a CSV or xlsx file.</source>
        <translation>%1 は PDF です。CSV または xlsx ファイルでの提供を依頼してください。</translation>
    </message>
    <message>
        <source>%1 is a picture. Ask for it as a CSV or xlsx file.</source>
        <translation>%1 は画像です。CSV または xlsx ファイルでの提供を依頼してください。</translation>
    </message>
    <message>
        <source>%1 is a web page or an XML file. Open it in a spreadsheet program and save it as xlsx or CSV.</source>
        <translation>%1 は Web ページまたは XML ファイルです。表計算ソフトで開き、xlsx または CSV で保存してください。</translation>
    </message>
    <message>
        <source>%1 is not a CSV or xlsx file.</source>
        <translation>%1 は CSV ファイルでも xlsx ファイルでもありません。</translation>
    </message>
    <message>
        <source>%1 is a damaged or incomplete workbook. Download or save it again.</source>
        <translation>%1 は破損しているか不完全なブックです。ダウンロードまたは保存をやり直してください。</translation>
    </message>
    <message>
        <source>There is no encoding %1. Try UTF-8, windows-1252 or Shift_JIS.</source>
        <translation>文字コード %1 はありません。UTF-8、windows-1252、Shift_JIS をお試しください。</translation>
    </message>
    <message>
        <source>Row %2 of %1 opens a quote (&quot;) that is never closed.</source>
        <translation>%1 の %2 行目の引用符 (&quot;) が閉じられていません。</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of 1 GB. Split it.</source>
        <translation>%1 は上限の 1 GB を超えています。分割してください。</translation>
    </message>
    <message>
        <source>%1 has more than the limit of %2 rows. Split it.</source>
        <translation>%1 は上限の %2 行を超えています。分割してください。</translation>
    </message>
    <message>
        <source>Row %2 of %1 has more than the limit of %3 columns.</source>
        <translation>%1 の %2 行目は上限の %3 列を超えています。</translation>
    </message>
    <message>
        <source>%1 has a cell longer than the limit of 64 KB.</source>
        <translation>%1 に上限の 64 KB を超えるセルがあります。</translation>
    </message>
    <message>
        <source>Row %2 of %1 has a cell longer than the limit of 64 KB.</source>
        <translation>%1 の %2 行目に上限の 64 KB を超えるセルがあります。</translation>
    </message>
    <message>
        <source>Row %2 of %1 is longer than the limit of %3 MB.</source>
        <translation>%1 の %2 行目は上限の %3 MB を超えています。</translation>
    </message>
    <message>
        <source>%1 unpacks to more than the limit of 1 GB a sheet and %2 MB of text. Split it, or save it as CSV.</source>
        <translation>%1 は、展開すると上限（1 シートあたり 1 GB、テキスト %2 MB）を超えます。分割するか、CSV で保存してください。</translation>
    </message>
    <message>
        <source>Stopped reading %1.</source>
        <translation>%1 の読み取りを中止しました。</translation>
    </message>
    <message>
        <source>The rows could be on any of the sheets %1.</source>
        <translation>データがシート %1 のどれにあるのか特定できません。</translation>
    </message>
    <message>
        <source>The workbook has no sheet %1, only %2.</source>
        <translation>ブックにシート %1 はありません。あるのは %2 だけです。</translation>
    </message>
    <message>
        <source>Row %1, column %2: the date %3 could have the day or the year first.</source>
        <translation>%1 行目、列 %2: 日付 %3 は、日と年のどちらが先か判断できません。</translation>
    </message>
    <message>
        <source>Row %1, column %2: the date %3 could have the day or the month first.</source>
        <translation>%1 行目、列 %2: 日付 %3 は、日と月のどちらが先か判断できません。</translation>
    </message>
    <message>
        <source>Column %1 mixes dates: %2 in row %3 has the day first, but %4 in row %5 has the month first.</source>
        <translation>列 %1 に日付の形式が混在しています: %3 行目の %2 は日が先ですが、%5 行目の %4 は月が先です。</translation>
    </message>
    <message>
        <source>Row %1, column %2: the mark in %3 could separate thousands or decimals.</source>
        <translation>%1 行目、列 %2: %3 の記号は、桁区切りか小数点か判断できません。</translation>
    </message>
    <message>
        <source>It must not be empty.</source>
        <translation>空欄にはできません。</translation>
    </message>
    <message>
        <source>It is not a number of pieces.</source>
        <translation>個数ではありません。</translation>
    </message>
    <message>
        <source>A quantity must be a whole number.</source>
        <translation>数量は整数にしてください。</translation>
    </message>
    <message>
        <source>A quantity cannot be negative.</source>
        <translation>数量を負の値にはできません。</translation>
    </message>
    <message>
        <source>A quantity must be at least 1.</source>
        <translation>数量は 1 以上にしてください。</translation>
    </message>
    <message>
        <source>A quantity can be at most %1.</source>
        <translation>数量は %1 以下にしてください。</translation>
    </message>
    <message>
        <source>It is not a date. Write it like 2027-03-04.</source>
        <translation>日付ではありません。2027-03-04 のように入力してください。</translation>
    </message>
    <message>
        <source>A spreadsheet has saved this date as a number. Format the column as dates and save the file again.</source>
        <translation>表計算ソフトがこの日付を数値として保存しています。列の書式を日付にして、保存し直してください。</translation>
    </message>
    <message>
        <source>There is no such date.</source>
        <translation>この日付は存在しません。</translation>
    </message>
    <message>
        <source>The date is not in the order of day, month and year that was chosen.</source>
        <translation>日付の年月日の順序が、選択したものと異なります。</translation>
    </message>
    <message>
        <source>A priority must be urgent or normal.</source>
        <translation>優先度は urgent または normal にしてください。</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded this code and lost some of its digits. Format the column as text and enter it again.</source>
        <translation>表計算ソフトがこのコードを丸めたため、一部の桁が失われています。列の書式を文字列にして、入力し直してください。</translation>
    </message>
    <message>
        <source>A spreadsheet has turned this code into a date. Format the column as text and enter it again.</source>
        <translation>表計算ソフトがこのコードを日付に変換しています。列の書式を文字列にして、入力し直してください。</translation>
    </message>
    <message>
        <source>The formula in this cell failed, or was never calculated.</source>
        <translation>このセルの数式はエラーになっているか、計算されていません。</translation>
    </message>
    <message>
        <source>It holds a damaged character, or the encoding is wrong.</source>
        <translation>破損した文字が含まれているか、文字コードが違います。</translation>
    </message>
    <message>
        <source>A code must be on one line.</source>
        <translation>コードに改行は使えません。</translation>
    </message>
    <message>
        <source>A code can be at most %1 bytes long.</source>
        <translation>コードは %1 バイト以内にしてください。</translation>
    </message>
    <message>
        <source>The row has more cells than the header. A value that holds the separator needs quotes around it.</source>
        <translation>この行は見出しよりセルが多くなっています。区切り文字を含む値は引用符で囲んでください。</translation>
    </message>
    <message>
        <source>Row %1, column %2: %3</source>
        <translation>%1 行目、列 %2: %3</translation>
    </message>
    <message>
        <source>Row %1, column %2, value %3: %4</source>
        <translation>%1 行目、列 %2、値 %3: %4</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>Source row</source>
        <translation>元の行</translation>
    </message>
    <message>
        <source>None. Keep this row: a rejected one is added to it.</source>
        <translation>問題ありません。エラー行がこの行に合算されるため、残してください。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1: ignored column %2, because values such as %3 do not fit.</source>
        <translation>%1: %3 などの値が適合しないため、列 %2 を無視しました。</translation>
    </message>
    <message numerus="yes">
        <source>In the warehouse, having no ETA: %Ln row(s).</source>
        <translation>
            <numerusform>入荷予定日がないため倉庫内として扱う行: %Ln 行。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added up %Ln repeated row(s): %1.</source>
        <translation>
            <numerusform>重複する %Ln 行を合算しました: %1。</numerusform>
        </translation>
    </message>
    <message>
        <source>row %1 to row %2</source>
        <translation>%1 行目を %2 行目へ</translation>
    </message>
    <message numerus="yes">
        <source>Made %Ln further batch(es) for another ETA, expiry or lot: %1.</source>
        <translation>
            <numerusform>入荷予定日、使用期限、ロットのいずれかが異なるため、別のバッチを %Ln 件作成しました: %1。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (row %2)</source>
        <translation>%1（%2 行目）</translation>
    </message>
    <message>
        <source>The file leaves out %1 × %2 of order %3.</source>
        <translation>受注 %3 の %1 × %2 はファイルに記載がありません。</translation>
    </message>
    <message>
        <source>The file leaves out %1 × %2 of shipment %3.</source>
        <translation>入荷便 %3 の %1 × %2 はファイルに記載がありません。</translation>
    </message>
    <message>
        <source>Received %3 of %2 as batch %1</source>
        <extracomment>%3 is a quantity, and %2 a SKU.</extracomment>
        <translation>%2 のバッチ %1 を数量 %3 で入荷</translation>
    </message>
    <message>
        <source>Received %3 of %2 as batch %1, with the rest due %4</source>
        <extracomment>%3 is a quantity, %2 a SKU, and %4 a date.</extracomment>
        <translation>%2 のバッチ %1 を数量 %3 で入荷（残りは %4 に入荷予定）</translation>
    </message>
    <message numerus="yes">
        <source>Dispatched %Ln unit(s) of order %1</source>
        <translation>
            <numerusform>受注 %1 を数量 %Ln で出荷</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %Ln bad row(s).</source>
        <translation>
            <numerusform>エラーのある %Ln 行をスキップしました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) now has a later promise.</source>
        <translation>
            <numerusform>明細 %Ln 件の回答納期が遅くなりました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept what was changed by hand since the last file, in %Ln row(s) (%1).</source>
        <translation>
            <numerusform>%Ln 行で、前回のファイル以降に手動で変更した内容をそのままにしました（%1）。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Overdue until received, having an ETA in the past: %Ln row(s) (%1).</source>
        <translation>
            <numerusform>入荷予定日が過去のため、入荷するまで入荷遅延となります：%Ln 行（%1）。</numerusform>
        </translation>
    </message>
    <message>
        <source>SKU %1</source>
        <translation>SKU %1</translation>
    </message>
    <message>
        <source>Allot ran out of memory. Nothing was changed. Close other programs, or split a large file.</source>
        <translation>Allot のメモリが不足しました。何も変更されていません。他のプログラムを閉じるか、大きなファイルを分割してください。</translation>
    </message>
    <message>
        <source>Allot ran out of memory and has to close. Nothing is half saved: the history shows whether your last change was made.</source>
        <translation>メモリが不足したため、Allot を終了します。途中まで保存されたものはありません。最後の変更が行われたかどうかは履歴で確認できます。</translation>
    </message>
    <message>
        <source>%1: column %2 holds very long text in too many rows, from row %3 on. Only the first %4 bytes of each are kept.</source>
        <translation>%1: 列 %2 には、%3 行目以降の多数の行に非常に長いテキストがあります。それぞれ先頭の %4 バイトのみを保存します。</translation>
    </message>
    <message numerus="yes">
        <source>Cut %Ln text(s) to the %1 characters that a workbook&apos;s cell holds: %2. A CSV file has no such limit.</source>
        <translation>
            <numerusform>%Ln 件のテキストを、ブックのセルに入る %1 文字に切り詰めました: %2。CSV ファイルにはこの制限はありません。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 holds changes that this warehouse lacks, and replacing it would lose them. It has been left as it is.</source>
        <translation>%1 にはこの倉庫にない変更があり、置き換えると失われます。ファイルはそのままにしてあります。</translation>
    </message>
    <message>
        <source>%1 is damaged or from a newer Allot, and may hold changes that this warehouse lacks. It has been left as it is.</source>
        <translation>%1 は破損しているか新しい Allot のもので、この倉庫にない変更を含む可能性があります。ファイルはそのままにしてあります。</translation>
    </message>
    <message>
        <source>The warehouse was upgraded, and older versions of Allot can no longer use it. A backup from before is in %1.</source>
        <translation>倉庫をアップグレードしました。古いバージョンの Allot では使えなくなります。アップグレード前のバックアップは %1 にあります。</translation>
    </message>
    <message>
        <source>Every login was able to make itself a manager, as happens after a restore without privileges. All roles have been taken away: grant them again.</source>
        <translation>権限なしで復元した後のように、どのログインも自分を管理者にできる状態でした。すべてのロールを取り消しましたので、付与し直してください。</translation>
    </message>
    <message>
        <source>%1 cancelled the work, and nothing was changed. Ask the server&apos;s administrator whether its statement_timeout is too short.</source>
        <translation>%1 が処理を打ち切りました。何も変更されていません。statement_timeout が短すぎないか、サーバー管理者に確認してください。</translation>
    </message>
    <message>
        <source>%1 holds no warehouse yet. Only the database&apos;s owner can set one up: with “Connect to a server”, or by granting a role.</source>
        <translation>%1 にはまだ倉庫がありません。倉庫を作成できるのはデータベースの所有者だけです。「サーバーに接続」を使うか、ロールを付与すると作成されます。</translation>
    </message>
    <message>
        <source>%1 is in the format of an older Allot. Its owner must open it once with this version, which upgrades it.</source>
        <translation>%1 は古い Allot の形式です。所有者がこのバージョンで一度開くとアップグレードされます。</translation>
    </message>
    <message>
        <source>%1 is a warehouse or another database, or a part of one, so it has been left as it is. Choose another name.</source>
        <translation>%1 は倉庫などのデータベース、またはその一部のため、そのままにしてあります。別の名前を選んでください。</translation>
    </message>
    <message>
        <source>Another program changed %1 while it was being read, so the result cannot be trusted. The warehouse is not damaged; try again.</source>
        <translation>読み取り中に別のプログラムが %1 を変更したため、結果は信頼できません。倉庫は破損していません。もう一度お試しください。</translation>
    </message>
    <message>
        <source>Renamed order %1</source>
        <translation>受注 %1 の番号を変更</translation>
    </message>
    <message>
        <source>Renamed order %1 to %2</source>
        <translation>受注 %1 の番号を %2 に変更</translation>
    </message>
    <message>
        <source>Changed the warehouse&apos;s settings</source>
        <translation>倉庫の設定を変更</translation>
    </message>
    <message>
        <source>There is already another order %1. Rename that one first, or choose another id.</source>
        <translation>別の受注 %1 がすでにあります。先にその番号を変更するか、別の番号を選んでください。</translation>
    </message>
    <message>
        <source>order %1</source>
        <extracomment>As in &quot;…because Ann has changed order SO-17 since&quot;.</extracomment>
        <translation>受注 %1</translation>
    </message>
    <message>
        <source>the warehouse&apos;s set-up</source>
        <extracomment>As in &quot;…because Ann has changed the warehouse&apos;s set-up since&quot;.</extracomment>
        <translation>倉庫の設定</translation>
    </message>
    <message>
        <source>There is no time zone “%1”. Give a name such as Europe/Paris or Asia/Tokyo.</source>
        <translation>タイムゾーン「%1」はありません。Europe/Paris や Asia/Tokyo のような名前を指定してください。</translation>
    </message>
    <message>
        <source>Every login may create tables and functions in the warehouse&apos;s schema. Have the server&apos;s administrator run: %1</source>
        <translation>どのログインも倉庫のスキーマにテーブルや関数を作成できます。サーバー管理者に次を実行してもらってください: %1</translation>
    </message>
    <message>
        <source>The tables belong to %1, who does not own the database. Have the server&apos;s administrator hand them to its owner, with REASSIGN OWNED.</source>
        <translation>テーブルの所有者は %1 ですが、データベースの所有者ではありません。サーバー管理者に REASSIGN OWNED でデータベースの所有者へ移してもらってください。</translation>
    </message>
    <message>
        <source>Every login has privileges in this warehouse: %1. Granting anybody a role takes them away.</source>
        <translation>すべてのログインがこの倉庫に権限を持っています: %1。誰かにロールを付与すると取り消されます。</translation>
    </message>
    <message>
        <source>%1 has privileges that no role gave: %2. Grant or revoke that login&apos;s role to take them away.</source>
        <translation>%1 はロールによらない権限を持っています: %2。そのログインのロールを付与または取り消すと、権限も取り消されます。</translation>
    </message>
    <message>
        <source>The number of days must be from 0 to %1, not %2.</source>
        <translation>日数は 0 から %1 の範囲で指定してください（指定値: %2）。</translation>
    </message>
    <message>
        <source>The line has all the free stock that it can use.</source>
        <translation>この明細には、使える空き在庫がすべて引き当てられています。</translation>
    </message>
    <message>
        <source>The flexible rule would fill it, with no more stock.</source>
        <translation>柔軟ルールなら、在庫を増やさずに引き当てられます。</translation>
    </message>
    <message>
        <source>It can wait, so earlier stock goes to order %1, which cannot.</source>
        <translation>この明細は待てるため、先に使える在庫は待てない注文 %1 に回ります。</translation>
    </message>
    <message>
        <source>Urgent lines hold %1 that would be in time, and never give way.</source>
        <translation>間に合う在庫のうち %1 は至急の明細が確保しており、譲ることはありません。</translation>
    </message>
    <message>
        <source>Lines that are being picked or were placed by hand hold %1 that would be in time.</source>
        <translation>間に合う在庫のうち %1 は、ピッキング中または手動で割り当てた明細が確保しています。</translation>
    </message>
    <message>
        <source>Other lines hold %1 that would be in time, but too few of them can wait for a shipment.</source>
        <translation>間に合う在庫のうち %1 は他の明細が確保していますが、入荷を待てる明細が足りません。</translation>
    </message>
    <message>
        <source>%1 is good only until %2; with the shelf life, it must last until %3.</source>
        <translation>%1 の期限は %2 ですが、残存期間を含めると %3 まで必要です。</translation>
    </message>
    <message>
        <source>%1 is good only until %2, and must last until %3.</source>
        <translation>%1 の期限は %2 ですが、%3 まで必要です。</translation>
    </message>
    <message>
        <source>It takes the earliest stock, from as many batches as it needs. Its promise is that of its last part.</source>
        <translation>必要な数のバッチから、最も早い在庫を引き当てています。納期は最後の分の納期です。</translation>
    </message>
    <message>
        <source>It has the earliest stock that is free for it.</source>
        <translation>この明細が使える最も早い在庫が引き当てられています。</translation>
    </message>
    <message>
        <source>Planned for more orders on time</source>
        <translation>納期に間に合う注文が増えるよう計画しました</translation>
    </message>
    <message>
        <source>The plan no longer fits the stock and the orders, so nothing was done. Plan again.</source>
        <translation>計画が現在の在庫と注文に合わなくなったため、何も変更していません。もう一度計画してください。</translation>
    </message>
    <message>
        <source>Recount</source>
        <translation>再棚卸</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>破損</translation>
    </message>
    <message>
        <source>Lost</source>
        <translation>紛失</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>発見</translation>
    </message>
    <message>
        <source>A plan may free stock for it, from orders that cannot be complete on time anyway.</source>
        <translation>計画を立てると、どのみち納期までに揃わない注文から在庫を回せる場合があります。</translation>
    </message>
    <message>
        <source>A plan looks at whole orders: it moved this line so that more of them are complete on time.</source>
        <translation>計画は注文全体を見ます。納期までに揃う注文を増やすため、この明細を動かしました。</translation>
    </message>
    <message numerus="yes">
        <source>Dispatched %Ln order(s): %1</source>
        <translation>
            <numerusform>%Ln 件の注文を出荷しました: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Picked %3 of %2 for order %1</source>
        <translation>注文 %1 の %2 を %3 ピッキングしました</translation>
    </message>
    <message>
        <source>Found only %3 of %2 for order %1</source>
        <translation>注文 %1 の %2 は %3 しか見つかりませんでした</translation>
    </message>
    <message>
        <source>Took back %3 of %2 from order %1</source>
        <translation>注文 %1 の %2 が %3 返品されました</translation>
    </message>
    <message>
        <source>Reversed a dispatch of order %1</source>
        <translation>注文 %1 の出荷を取り消しました</translation>
    </message>
    <message>
        <source>%2 is picking order %1.</source>
        <translation>注文 %1 は %2 がピッキング中です。</translation>
    </message>
    <message>
        <source>The pick list of order %1 has been put down or closed elsewhere.</source>
        <translation>注文 %1 のピッキングリストは、別の場所で中断または終了されました。</translation>
    </message>
    <message>
        <source>At most %3 of %2 can be picked there for order %1.</source>
        <translation>注文 %1 用にそこからピッキングできる %2 は最大 %3 です。</translation>
    </message>
    <message>
        <source>No good stock of %1 is known at %2. Move or count its batch first.</source>
        <translation>%2 には %1 の使用可能な在庫がありません。先にバッチを移動するか棚卸してください。</translation>
    </message>
    <message>
        <source>%2 moved or changed while order %1 was being picked. Pick it again, or put the order back.</source>
        <translation>注文 %1 のピッキング中に %2 が移動または変更されました。ピッキングし直すか、注文を棚戻ししてください。</translation>
    </message>
    <message>
        <source>Order %1 is not wholly picked: it lacks %3 of %2.</source>
        <translation>注文 %1 のピッキングは完了していません。%2 が %3 足りません。</translation>
    </message>
    <message>
        <source>Order %1 has been picked, and what was picked is what leaves. To send something else, put the order back first.</source>
        <translation>注文 %1 はピッキング済みで、ピッキングした分が出荷されます。別の内容を出荷するには、先に注文を棚戻ししてください。</translation>
    </message>
    <message>
        <source>Only %3 of %2 can leave for order %1: no more is both owed and on the shelf.</source>
        <translation>注文 %1 で出荷できる %2 は %3 までです。未出荷かつ棚にある数量はそれだけです。</translation>
    </message>
    <message>
        <source>Give a reason.</source>
        <translation>理由を入力してください。</translation>
    </message>
    <message>
        <source>There is no dispatch %1.</source>
        <translation>出荷 %1 はありません。</translation>
    </message>
    <message>
        <source>Dispatch %1 has already been undone or reversed.</source>
        <translation>出荷 %1 はすでに元に戻されたか、取り消されています。</translation>
    </message>
    <message>
        <source>Goods of dispatch %1 have come back, so it did leave. Book the rest as a return too.</source>
        <translation>出荷 %1 には返品があるため、実際に出荷されています。残りも返品として記録してください。</translation>
    </message>
    <message>
        <source>No more can come back than the customer has, which is %1.</source>
        <translation>顧客の手元にある数量 (%1) を超えて返品することはできません。</translation>
    </message>
    <message>
        <source>Several lots left for this line. Say which batch came back: %1.</source>
        <translation>この明細では複数のロットが出荷されました。返品されたバッチを指定してください: %1。</translation>
    </message>
    <message>
        <source>Put back %1 of %2 from batch %3: order %4 no longer takes them.</source>
        <translation>バッチ %3 の %2 を %1 棚戻ししてください。注文 %4 には不要になりました。</translation>
    </message>
    <message>
        <source>Corrected batch %1 of %2 to lot %3, good until %4</source>
        <translation>%2 のバッチ %1 をロット %3、期限 %4 に訂正しました</translation>
    </message>
    <message>
        <source>Corrected the expiry of batch %1 of %2 to %3</source>
        <translation>%2 のバッチ %1 の期限を %3 に訂正しました</translation>
    </message>
    <message>
        <source>Corrected the lot of batch %1 of %2 to %3</source>
        <translation>%2 のバッチ %1 のロットを %3 に訂正しました</translation>
    </message>
    <message>
        <source>Corrected batch %1 of %2</source>
        <translation>%2 のバッチ %1 を訂正しました</translation>
    </message>
    <message>
        <source>Moved %3 of batch %1 of %2</source>
        <translation>%2 のバッチ %1 から %3 を移動</translation>
    </message>
    <message>
        <source>Put %3 of batch %1 of %2 on hold</source>
        <translation>%2 のバッチ %1 のうち %3 を保留</translation>
    </message>
    <message>
        <source>Put lot %1 on hold</source>
        <translation>ロット %1 を保留</translation>
    </message>
    <message>
        <source>Released lot %1</source>
        <translation>ロット %1 の保留を解除</translation>
    </message>
    <message>
        <source>Started stocktake %1</source>
        <translation>棚卸 %1 を開始</translation>
    </message>
    <message>
        <source>Counted %3 of %2 for stocktake %1</source>
        <translation>棚卸 %1 で %2 を %3 とカウント</translation>
    </message>
    <message>
        <source>Posted stocktake %1</source>
        <translation>棚卸 %1 を確定</translation>
    </message>
    <message>
        <source>Cancelled stocktake %1</source>
        <translation>棚卸 %1 を中止</translation>
    </message>
    <message>
        <source>Added the product %1</source>
        <translation>商品 %1 を追加</translation>
    </message>
    <message>
        <source>Renamed %1</source>
        <translation>%1 の SKU を変更</translation>
    </message>
    <message>
        <source>Renamed %1 to %2</source>
        <translation>%1 を %2 に変更</translation>
    </message>
    <message>
        <source>Retired %1</source>
        <translation>%1 を廃番に設定</translation>
    </message>
    <message>
        <source>Brought %1 back</source>
        <translation>%1 の取扱いを再開</translation>
    </message>
    <message>
        <source>Ordered shipment %1</source>
        <translation>入荷 %1 を発注</translation>
    </message>
    <message numerus="yes">
        <source>%Ln difference(s) booked.</source>
        <translation>
            <numerusform>%Ln 件の差異を計上しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is retired, and takes no more orders. A manager can bring it back.</source>
        <translation>%1 は廃番のため受注できません。管理者は取扱いを再開できます。</translation>
    </message>
    <message>
        <source>This product has no pack “%1”. It is counted in: %2.</source>
        <translation>この商品に荷姿「%1」はありません。使える単位：%2。</translation>
    </message>
    <message>
        <source>“%1” does not make a whole number of units up to %2.</source>
        <translation>「%1」は %2 以下の整数の数量になりません。</translation>
    </message>
    <message>
        <source>Write a pack as box=24, or as box=24:BARCODE, not “%1”.</source>
        <translation>荷姿は「%1」ではなく、箱=24 または 箱=24:バーコード の形で入力してください。</translation>
    </message>
    <message>
        <source>The stocktake&apos;s name is empty.</source>
        <translation>棚卸の名前が空です。</translation>
    </message>
    <message>
        <source>(no location)</source>
        <translation>（ロケーションなし）</translation>
    </message>
    <message>
        <source>Batch %1 of %2 has only %3 at %4. If there are more, count them first.</source>
        <translation>%2 のバッチ %1 は %4 に %3 しかありません。もっとある場合は先に数えてください。</translation>
    </message>
    <message>
        <source>Only %3 of batch %1 of %2 can be taken. If there are more, count them first.</source>
        <translation>%2 のバッチ %1 から取れるのは %3 だけです。もっとある場合は先に数えてください。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 lies in several locations. Say which they come from: %3.</source>
        <translation>%2 のバッチ %1 は複数のロケーションにあります。移動元を指定してください：%3。</translation>
    </message>
    <message>
        <source>The %1 at %2 could be of several lots. Count each lot by itself: %3.</source>
        <translation>%2 の %1 はロットが複数考えられます。ロットごとに数えてください：%3。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is held with all of lot %3. Release the lot.</source>
        <translation>%2 のバッチ %1 はロット %3 ごと保留されています。ロットの保留を解除してください。</translation>
    </message>
    <message>
        <source>%1 still has stock, batches in transit or open lines. Send, cancel or write those off before retiring it.</source>
        <translation>%1 には在庫、輸送中のバッチ、または未完了の明細があります。出荷、取消、または廃棄してから廃番にしてください。</translation>
    </message>
    <message>
        <source>There is already a product %1. Choose another code.</source>
        <translation>商品 %1 はすでにあります。別のコードにしてください。</translation>
    </message>
    <message>
        <source>%1 is a former code of %2, and still finds it. Choose another code.</source>
        <translation>%1 は %2 の旧コードで、今も使われています。別のコードにしてください。</translation>
    </message>
    <message>
        <source>“%1” cannot name a pack. Give a word such as box, other than the unit&apos;s name.</source>
        <translation>「%1」は荷姿の名前に使えません。単位名とは別の「箱」などの語にしてください。</translation>
    </message>
    <message>
        <source>The pack %1 must hold from 1 to %2 units.</source>
        <translation>荷姿 %1 の入数は 1 から %2 までにしてください。</translation>
    </message>
    <message>
        <source>The level to order up to must be at least the reorder point of %1, which is %2.</source>
        <translation>補充目標は %1 の発注点（%2）以上にしてください。</translation>
    </message>
    <message>
        <source>There is no stocktake %1.</source>
        <translation>棚卸 %1 はありません。</translation>
    </message>
    <message>
        <source>Stocktake %1 is still open. Go on with it, or choose another name.</source>
        <translation>棚卸 %1 はまだ進行中です。続けるか、別の名前にしてください。</translation>
    </message>
    <message>
        <source>Stocktake %1 has been posted or cancelled. Start another to count again.</source>
        <translation>棚卸 %1 は確定済みか中止済みです。数え直すには新しく開始してください。</translation>
    </message>
    <message>
        <source>Stocktake %1 does not cover %2 at %3. Count its batch, or start another stocktake.</source>
        <translation>%3 の %2 は棚卸 %1 の対象外です。バッチを数えるか、別の棚卸を開始してください。</translation>
    </message>
    <message numerus="yes">
        <source>Stocktake %1 has %Ln uncounted line(s), such as %2 at %3. Count them, or say whether that stock is kept or written off.</source>
        <translation>
            <numerusform>棚卸 %1 には未カウントの行が %Ln 件あります（%3 の %2 など）。数えるか、その在庫を残すかゼロにするかを指定してください。</numerusform>
        </translation>
    </message>
    <message>
        <source>Others have counted in stocktake %1. Cancel it instead.</source>
        <translation>棚卸 %1 では他の人もカウントしています。代わりに中止してください。</translation>
    </message>
    <message>
        <source>That cannot be undone, because another stocktake %1 has been started since.</source>
        <translation>その後に別の棚卸 %1 が開始されたため、元に戻せません。</translation>
    </message>
    <message>
        <source>Say which lot is meant.</source>
        <translation>ロットを指定してください。</translation>
    </message>
    <message>
        <source>Time to reorder %1: %2 will be left, and its reorder point is %3.</source>
        <translation>%1 の発注時期です。残りは %2 の見込みで、発注点は %3 です。</translation>
    </message>
    <message>
        <source>%2 of %1 are free, and need not be bought. Its backorders can have them once the product is under the flexible rule.</source>
        <translation>%1 は %2 が未引当のため、その分の購入は不要です。商品を柔軟ルールにすると、バックオーダーに引き当てられます。</translation>
    </message>
    <message>
        <source>Locations that begin with %1</source>
        <translation>%1 で始まるロケーション</translation>
    </message>
    <message>
        <source>Locations %1 to %2</source>
        <translation>ロケーション %1 から %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln product(s)</source>
        <translation>
            <numerusform>%Ln 件の商品</numerusform>
        </translation>
    </message>
    <message>
        <source>The whole warehouse</source>
        <translation>倉庫全体</translation>
    </message>
    <message numerus="yes">
        <source>Set the stock of %Ln product(s).</source>
        <translation>
            <numerusform>%Ln 件の商品の在庫を設定しました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added or changed %Ln product(s).</source>
        <translation>
            <numerusform>%Ln 件の商品を追加または変更しました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Could not apply %Ln change(s): see Attention.</source>
        <translation>
            <numerusform>%Ln 件の変更を反映できませんでした。「要対応」を確認してください。</numerusform>
        </translation>
    </message>
    <message>
        <source>Imported a stock list from %1</source>
        <translation>%1 から在庫リストをインポート</translation>
    </message>
    <message>
        <source>Imported products from %1</source>
        <translation>%1 から商品をインポート</translation>
    </message>
    <message>
        <source>pieces</source>
        <translation>個</translation>
    </message>
    <message>
        <source>%1 is counted in %2. Give the product a pack named %3, or give the row a pack size.</source>
        <translation>%1 の単位は %2 です。商品に %3 という荷姿を設定するか、行に入数を指定してください。</translation>
    </message>
    <message>
        <source>%1 is counted in whole %2, and this is a fraction. Give the product a smaller unit, and a pack named %3.</source>
        <translation>%1 は %2 の整数で数えますが、これは端数です。商品にもっと小さい単位と、%3 という荷姿を設定してください。</translation>
    </message>
    <message>
        <source>%1 has stock or lines that are counted in %2, so a list cannot change its unit to %3.</source>
        <translation>%1 には %2 で数えた在庫または明細があるため、リストで単位を %3 に変更できません。</translation>
    </message>
    <message>
        <source>%1 has a password. Save it without one.</source>
        <translation>%1 にはパスワードが設定されています。パスワードなしで保存してください。</translation>
    </message>
    <message>
        <source>%1 is a Numbers or xlsb file. Save it as xlsx or CSV.</source>
        <translation>%1 は Numbers または xlsb のファイルです。xlsx か CSV で保存してください。</translation>
    </message>
    <message>
        <source>%1 is an EDI message (X12, EDIFACT or TRADACOMS), which Allot does not read. Ask for it as a CSV or xlsx file.</source>
        <translation>%1 は EDI メッセージ（X12、EDIFACT、TRADACOMS）で、Allot では読み込めません。CSV か xlsx で送ってもらってください。</translation>
    </message>
    <message>
        <source>%1 is a UBL (Peppol) document, which Allot does not read. Ask for it as a CSV or xlsx file.</source>
        <translation>%1 は UBL（Peppol）文書で、Allot では読み込めません。CSV か xlsx で送ってもらってください。</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>配送先</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>電話</translation>
    </message>
    <message>
        <source>Email</source>
        <translation>メール</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>備考</translation>
    </message>
    <message>
        <source>Barcode</source>
        <translation>バーコード</translation>
    </message>
    <message>
        <source>Pack</source>
        <translation>荷姿</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>仕入先</translation>
    </message>
    <message>
        <source>Lead time</source>
        <translation>リードタイム</translation>
    </message>
    <message>
        <source>Reorder point</source>
        <translation>発注点</translation>
    </message>
    <message>
        <source>Reorder to</source>
        <translation>最大在庫</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>単位</translation>
    </message>
    <message>
        <source>Pack size</source>
        <translation>入数</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>ステータス</translation>
    </message>
    <message>
        <source>Open quantity</source>
        <translation>残数量</translation>
    </message>
    <message>
        <source>Quantity shipped</source>
        <translation>出荷済数量</translation>
    </message>
    <message>
        <source>Quantity received</source>
        <translation>入荷済数量</translation>
    </message>
    <message>
        <source>Quantity cancelled</source>
        <translation>キャンセル数量</translation>
    </message>
    <message>
        <source>Shipped on</source>
        <translation>出荷完了日</translation>
    </message>
    <message>
        <source>Received on</source>
        <translation>入荷完了日</translation>
    </message>
    <message>
        <source>Cancelled on</source>
        <translation>キャンセル日</translation>
    </message>
    <message>
        <source>Shipments</source>
        <translation>入荷便</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>受注</translation>
    </message>
    <message>
        <source>Stock list</source>
        <translation>在庫リスト</translation>
    </message>
    <message>
        <source>Product list</source>
        <translation>商品リスト</translation>
    </message>
    <message>
        <source>Still owed</source>
        <translation>未出荷</translation>
    </message>
    <message>
        <source>Still to come</source>
        <translation>未入荷</translation>
    </message>
    <message>
        <source>Not confirmed</source>
        <translation>未確定</translation>
    </message>
    <message>
        <source>Already shipped</source>
        <translation>出荷済み</translation>
    </message>
    <message>
        <source>Already received</source>
        <translation>入荷済み</translation>
    </message>
    <message>
        <source>Cancelled or refunded</source>
        <translation>キャンセルまたは返金済み</translation>
    </message>
    <message>
        <source>Not for this warehouse</source>
        <translation>この倉庫の対象外</translation>
    </message>
    <message>
        <source>%1 could not be imported by itself.</source>
        <translation>%1 は自動ではインポートできませんでした。</translation>
    </message>
    <message>
        <source>A file calls %1 of %2 shipped, but it has not been dispatched.</source>
        <translation>ファイルでは %2 の %1 が出荷済みですが、ここでは出荷されていません。</translation>
    </message>
    <message>
        <source>A file calls %1 of %2 received, but it is still in transit.</source>
        <translation>ファイルでは %2 の %1 が入荷済みですが、まだ輸送中です。</translation>
    </message>
    <message>
        <source>A file changes or cancels %1 of %2, but goods have left.</source>
        <translation>ファイルが %2 の %1 を変更またはキャンセルしていますが、すでに出荷されています。</translation>
    </message>
    <message>
        <source>A file changes or cancels %1 of %2, which has been received or counted.</source>
        <translation>ファイルが %2 の %1 を変更またはキャンセルしていますが、入荷または棚卸が済んでいます。</translation>
    </message>
    <message>
        <source>A file changes %1 of %2, which was cancelled here.</source>
        <translation>ファイルが %2 の %1 を変更していますが、ここではキャンセル済みです。</translation>
    </message>
    <message>
        <source>A file no longer lists %1 of %2, which is still open.</source>
        <translation>%2 の %1 は未完了ですが、ファイルに載らなくなりました。</translation>
    </message>
    <message>
        <source>It needs an answer, or has bad rows. Open it to see which. It lies at %1.</source>
        <translation>回答が必要か、不正な行があります。開いて確認してください。場所は %1 です。</translation>
    </message>
    <message>
        <source>If it left from here, dispatch it. If it left from elsewhere, cancel the line.</source>
        <translation>ここから出たのなら出荷を登録し、他の場所から出たのなら明細をキャンセルしてください。</translation>
    </message>
    <message>
        <source>If it has come, receive it. If it went elsewhere, cancel the batch.</source>
        <translation>届いているなら入荷を登録し、他の場所に届いたのならバッチをキャンセルしてください。</translation>
    </message>
    <message>
        <source>Book a return or amend what is left, if either is due. Then settle this.</source>
        <translation>必要なら返品を登録するか残りを変更し、その後で対応済みにしてください。</translation>
    </message>
    <message>
        <source>If more is coming, add a batch. If the receipt was wrong, count or correct it. Then settle this.</source>
        <translation>さらに届くならバッチを追加し、入荷登録の誤りなら棚卸か訂正をしてください。その後で対応済みにします。</translation>
    </message>
    <message>
        <source>If it is wanted after all, enter it again. Then settle this.</source>
        <translation>やはり必要なら入力し直し、その後で対応済みにしてください。</translation>
    </message>
    <message>
        <source>Cancel it if it is no longer wanted or coming. Otherwise settle this.</source>
        <translation>不要になった、または届かないならキャンセルし、そうでなければ対応済みにしてください。</translation>
    </message>
    <message>
        <source>From %1.</source>
        <translation>出典は %1 です。</translation>
    </message>
    <message>
        <source>From row %1 of %2.</source>
        <translation>出典は %2 の %1 行目です。</translation>
    </message>
    <message>
        <source>Its ETA there is %1.</source>
        <translation>そこでの入荷予定日は %1 です。</translation>
    </message>
    <message>
        <source>Nothing was imported. Import the file by hand; a profile keeps your answers for the next one.</source>
        <translation>何もインポートされていません。手動でインポートしてください。回答はプロファイルに保存すれば次回も使えます。</translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln row(s) below the table (%1).</source>
        <translation>
            <numerusform>表の下の %Ln 行を除外しました（%1）。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln heading(s) of orders with several lines (row %1).</source>
        <translation>
            <numerusform>複数明細の受注の見出し %Ln 行を除外しました（%1 行目）。</numerusform>
        </translation>
    </message>
    <message>
        <source>%2 from %1</source>
        <extracomment>A system, and the kind of file that it wrote: &quot;Orders from Shopify&quot;.</extracomment>
        <translation>%1 の%2</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln row(s).</source>
        <translation>
            <numerusform>%1: %Ln 行。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln open row(s), and %2 closed.</source>
        <translation>
            <numerusform>%1: 未完了 %Ln 行、完了など %2 行。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: skipped %Ln row(s) (%2).</source>
        <translation>
            <numerusform>%1: %Ln 行をスキップしました（%2）。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Took the order or reference from the row above, in %Ln row(s).</source>
        <translation>
            <numerusform>%Ln 行で、上の行の受注または参照番号を引き継ぎました。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: is that what column %2 holds? It decides what is still open.</source>
        <translation>%1: 列 %2 の内容はこれですか。未完了かどうかがこれで決まります。</translation>
    </message>
    <message>
        <source>The headers do not say whether these are shipments, orders, stock or products.</source>
        <translation>見出しからは、入荷、受注、在庫、商品のどれなのか分かりません。</translation>
    </message>
    <message>
        <source>Row %1, column %2: is a row with the status %3 still open?</source>
        <translation>%1 行目、列 %2: ステータスが %3 の行は未完了ですか。</translation>
    </message>
    <message>
        <source>Nor does Allot know %1.</source>
        <translation>%1 も意味が分かりません。</translation>
    </message>
    <message>
        <source>Column %1 could count pieces, or packs of the size in column %2.</source>
        <translation>列 %1 は個数とも、列 %2 の入数の箱数とも読めます。</translation>
    </message>
    <message>
        <source>Row %1, column %2: the expiry %3 is taken for a month, and could have the year or the month first.</source>
        <translation>%1 行目、列 %2: 期限 %3 は年月とみなしますが、年が先とも月が先とも読めます。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ActionBar</name>
    <message>
        <source>More</source>
        <translation>その他</translation>
    </message>
    <message>
        <source>More actions</source>
        <translation>その他の操作</translation>
    </message>
</context>
<context>
    <name>allot::desktop::AttentionHints</name>
    <message numerus="yes">
        <source>%Ln more order(s) could be on time.</source>
        <translation>
            <numerusform>あと %Ln 件の注文を納期に間に合わせられます。</numerusform>
        </translation>
    </message>
    <message>
        <source>Plan…</source>
        <translation>計画…</translation>
    </message>
    <message numerus="yes">
        <source>Rebalancing would fill %Ln backorder(s) from stock that you have.</source>
        <translation>
            <numerusform>引当最適化により、今ある在庫でバックオーダー %Ln 件を解消できます。</numerusform>
        </translation>
    </message>
    <message>
        <source>Rebalancing would bring promises forward.</source>
        <translation>引当最適化により、回答納期を早められます。</translation>
    </message>
    <message>
        <source>Preview…</source>
        <translation>プレビュー…</translation>
    </message>
    <message numerus="yes">
        <source>The flexible rule would give %Ln line(s) an earlier promise.</source>
        <translation>
            <numerusform>柔軟ルールにすると、%Ln 件の明細の回答納期が早まります。</numerusform>
        </translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>使わない</translation>
    </message>
</context>
<context>
    <name>allot::desktop::Backups</name>
    <message>
        <source>&amp;Back up…</source>
        <translation>バックアップ(&amp;B)…</translation>
    </message>
    <message>
        <source>allot-backup-%1.db</source>
        <translation>allot-backup-%1.db</translation>
    </message>
    <message>
        <source>Back up the warehouse</source>
        <translation>倉庫のバックアップ</translation>
    </message>
    <message>
        <source>Res&amp;tore a backup…</source>
        <translation>バックアップを復元(&amp;T)…</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>バックアップの復元</translation>
    </message>
    <message>
        <source>The backup was stopped, because its warehouse was closed.</source>
        <translation>倉庫が閉じられたため、バックアップを中止しました。</translation>
    </message>
    <message>
        <source>Backed up to %1, and verified it.</source>
        <translation>%1 にバックアップし、検証しました。</translation>
    </message>
    <message>
        <source>Backing up… You can go on working.</source>
        <translation>バックアップ中… 作業は続けられます。</translation>
    </message>
    <message>
        <source>Today&apos;s backup could not be made. %1</source>
        <translation>本日のバックアップを作成できませんでした。%1</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>再試行</translation>
    </message>
    <message>
        <source>Restored the warehouse from %1.</source>
        <translation>%1 から倉庫を復元しました。</translation>
    </message>
    <message>
        <source>Restoring…</source>
        <translation>復元中…</translation>
    </message>
    <message>
        <source>Restore as a new warehouse</source>
        <translation>新しい倉庫として復元</translation>
    </message>
    <message>
        <source>restored.db</source>
        <translation>restored.db</translation>
    </message>
    <message>
        <source>A backup never replaces a warehouse that is in use. It can be restored as a new one, or into an empty database on a server.</source>
        <translation>バックアップで使用中の倉庫が置き換えられることはありません。新しい倉庫として、またはサーバー上の空のデータベースに復元できます。</translation>
    </message>
    <message>
        <source>Restore as a new warehouse…</source>
        <translation>新しい倉庫として復元…</translation>
    </message>
    <message>
        <source>Restored %1 as %2.</source>
        <translation>%1 を %2 として復元しました。</translation>
    </message>
    <message>
        <source>%1 is damaged or missing. Its newest backup is from %2, and lacks whatever was entered after that. Restoring it makes a new file, and overwrites nothing.</source>
        <translation>%1 は破損しているか、見つかりません。最新のバックアップは %2 のもので、それ以降の入力は含まれません。復元すると新しいファイルが作成され、何も上書きされません。</translation>
    </message>
    <message>
        <source>Restore the backup</source>
        <translation>バックアップを復元</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>中止</translation>
    </message>
    <message>
        <source>Copied %1 of %2 rows.</source>
        <translation>%2 行中 %1 行をコピーしました。</translation>
    </message>
    <message>
        <source>Choose another name…</source>
        <translation>別の名前を選ぶ…</translation>
    </message>
    <message>
        <source>Replace it anyway</source>
        <translation>それでも置き換える</translation>
    </message>
</context>
<context>
    <name>allot::desktop::BenchDialog</name>
    <message>
        <source>Scan an order, then the carrier&apos;s label on its parcel.</source>
        <translation>注文をスキャンし、次に荷物の配送業者ラベルをスキャンします。</translation>
    </message>
    <message>
        <source>Packing bench</source>
        <translation>梱包台</translation>
    </message>
    <message>
        <source>&amp;Carrier</source>
        <translation>配送業者(&amp;C)</translation>
    </message>
    <message>
        <source>In the parcel</source>
        <translation>荷物の中身</translation>
    </message>
    <message>
        <source>&amp;Print the slips…</source>
        <translation>納品書を印刷(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>PDF で保存(&amp;S)…</translation>
    </message>
    <message>
        <source>Dispatch &amp;without a label</source>
        <translation>ラベルなしで出荷(&amp;W)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message numerus="yes">
        <source>%Ln order(s) sent from this bench.</source>
        <translation>
            <numerusform>この梱包台から %Ln 件の注文を出荷しました。</numerusform>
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
        <translation>商品名</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>バッチ</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>ロット</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Order %1 has left. Scan the next one.</source>
        <translation>注文 %1 を出荷しました。次をスキャンしてください。</translation>
    </message>
    <message>
        <source>That is no order. Scan the order first.</source>
        <translation>これは注文ではありません。先に注文をスキャンしてください。</translation>
    </message>
    <message>
        <source>That is no carrier&apos;s label. The order has not left.</source>
        <translation>これは配送業者のラベルではありません。注文は出荷されていません。</translation>
    </message>
    <message>
        <source>That label is on another parcel. The order has not left.</source>
        <translation>そのラベルは別の荷物のものです。注文は出荷されていません。</translation>
    </message>
    <message>
        <source>&amp;Decide…</source>
        <translation>対応を選ぶ(&amp;D)…</translation>
    </message>
    <message>
        <source>%1: now scan the carrier&apos;s label.</source>
        <translation>%1: 次に配送業者のラベルをスキャンしてください。</translation>
    </message>
    <message>
        <source>The order has not left, so scan it again. %1</source>
        <translation>注文は出荷されていません。もう一度スキャンしてください。%1</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ChooserStrip</name>
    <message>
        <source>Ignore</source>
        <translation>無視</translation>
    </message>
    <message>
        <source>What column %1 holds</source>
        <translation>列 %1 の内容</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ColumnsMenu</name>
    <message>
        <source>Co&amp;lumns</source>
        <translation>列(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Sort by</source>
        <translation>並べ替え(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Reset columns</source>
        <translation>列をリセット(&amp;R)</translation>
    </message>
</context>
<context>
    <name>allot::desktop::CommandDialog</name>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Use my figures</source>
        <translation>自分の入力値を使う</translation>
    </message>
    <message>
        <source>The stock changed meanwhile, so nothing was saved. Check the new preview and confirm again.</source>
        <translation>この間に在庫が変わったため、保存していません。新しいプレビューを確認し、もう一度確定してください。</translation>
    </message>
    <message>
        <source>This makes some orders wait longer. Check the preview and confirm again.</source>
        <translation>一部の受注の納期が遅くなります。プレビューを確認し、もう一度確定してください。</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>再試行</translation>
    </message>
</context>
<context>
    <name>allot::desktop::CommandPalette</name>
    <message>
        <source>Find</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>検索結果</translation>
    </message>
    <message>
        <source>Find anything</source>
        <translation>すべてを検索</translation>
    </message>
    <message>
        <source>An order, shipment, batch, product or command</source>
        <translation>受注、入荷便、バッチ、商品、コマンド</translation>
    </message>
    <message>
        <source>Nothing found. Type the first characters of a code, or a name.</source>
        <translation>見つかりません。コードの先頭の文字か、名前を入力してください。</translation>
    </message>
    <message>
        <source>Up and Down choose, Enter opens, Esc closes.</source>
        <translation>↑↓ で選択、Enter で開く、Esc で閉じる。</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>受注</translation>
    </message>
    <message>
        <source>Due on %1</source>
        <translation>%1 入荷予定</translation>
    </message>
    <message>
        <source>Shipment</source>
        <translation>入荷便</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>バッチ</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>商品</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>ロケーション</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ConnectDialog</name>
    <message>
        <source>Remember it in the system&apos;s &amp;keychain</source>
        <translation>システムのキーチェーンに保存(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Test connection</source>
        <translation>接続テスト(&amp;T)</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>接続</translation>
    </message>
    <message>
        <source>Connect to a server</source>
        <translation>サーバーに接続</translation>
    </message>
    <message>
        <source>A team shares one warehouse on a PostgreSQL server. Its administrator has these details.</source>
        <translation>PostgreSQL サーバー上の 1 つの倉庫をチームで共有します。接続情報はサーバーの管理者に確認してください。</translation>
    </message>
    <message>
        <source>%1 on %2, as %3</source>
        <translation>%2 の %1（ユーザー %3）</translation>
    </message>
    <message>
        <source>&amp;Recent</source>
        <translation>最近の接続(&amp;R)</translation>
    </message>
    <message>
        <source>As db1 or db1:5433. Add a standby after a comma.</source>
        <translation>db1 や db1:5433 の形式です。スタンバイはカンマの後に追加します。</translation>
    </message>
    <message>
        <source>Leave it empty if it is saved already.</source>
        <translation>保存済みの場合は空欄のままにします。</translation>
    </message>
    <message>
        <source>Empty: PostgreSQL&apos;s usual root.crt.</source>
        <translation>空欄の場合は PostgreSQL 既定の root.crt を使います。</translation>
    </message>
    <message>
        <source>Never encrypt (disable)</source>
        <translation>暗号化しない (disable)</translation>
    </message>
    <message>
        <source>Encrypt only if the server insists (allow)</source>
        <translation>サーバーが要求する場合のみ暗号化 (allow)</translation>
    </message>
    <message>
        <source>Encrypt if the server can (prefer)</source>
        <translation>サーバーが対応していれば暗号化 (prefer)</translation>
    </message>
    <message>
        <source>Always encrypt (require)</source>
        <translation>常に暗号化 (require)</translation>
    </message>
    <message>
        <source>Always encrypt, and check the certificate (verify-ca)</source>
        <translation>常に暗号化し、証明書を検証 (verify-ca)</translation>
    </message>
    <message>
        <source>Always encrypt, and check the certificate and name (verify-full)</source>
        <translation>常に暗号化し、証明書とホスト名を検証 (verify-full)</translation>
    </message>
    <message>
        <source>&amp;Server</source>
        <translation>サーバー(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Database</source>
        <translation>データベース(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;User</source>
        <translation>ユーザー(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation>パスワード(&amp;P)</translation>
    </message>
    <message>
        <source>T&amp;LS</source>
        <translation>TLS(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Certificate file</source>
        <translation>証明書ファイル(&amp;C)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Fill this in.</source>
        <translation>入力してください。</translation>
    </message>
    <message>
        <source>Type this user&apos;s password.</source>
        <translation>このユーザーのパスワードを入力してください。</translation>
    </message>
    <message>
        <source>No keychain took the password, so Allot will ask for it again next time.</source>
        <translation>パスワードをキーチェーンに保存できなかったため、次回も入力が必要です。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ConnectPresenter</name>
    <message>
        <source>Connecting…</source>
        <translation>接続中…</translation>
    </message>
    <message>
        <source>The connection works. You are %1, with the role %2.</source>
        <translation>接続できました。ユーザーは %1、ロールは %2 です。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::CountDialog</name>
    <message>
        <source>Scan a location, and then its goods.</source>
        <translation>ロケーションをスキャンしてから、商品をスキャンしてください。</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>明細</translation>
    </message>
    <message>
        <source>Count for %1</source>
        <translation>%1 のカウント</translation>
    </message>
    <message>
        <source>&amp;Location</source>
        <translation>ロケーション(&amp;L)</translation>
    </message>
    <message>
        <source>Type another, and press Enter.</source>
        <translation>別のものを入力して Enter を押してください。</translation>
    </message>
    <message>
        <source>&amp;Found besides</source>
        <translation>ほかに見つかった商品(&amp;F)</translation>
    </message>
    <message>
        <source>Type its SKU, and press Enter.</source>
        <translation>SKU を入力して Enter を押してください。</translation>
    </message>
    <message>
        <source>&amp;Counted</source>
        <translation>検数(&amp;C)</translation>
    </message>
    <message>
        <source>Each count is saved as you go on.</source>
        <translation>カウントは進むたびに保存されます。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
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
        <translation>商品名</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>ロット</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>帳簿数</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>検数</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>%1 is not part of this stocktake.</source>
        <translation>%1 はこの棚卸の対象ではありません。</translation>
    </message>
    <message>
        <source>Every line is counted. Close this, then review and post.</source>
        <translation>すべての行を数えました。閉じてから、確認して確定してください。</translation>
    </message>
    <message>
        <source>%1: scan each item, or type each count and press Enter.</source>
        <translation>%1：商品を 1 つずつスキャンするか、数を入力して Enter を押してください。</translation>
    </message>
    <message>
        <source>Scan or type the location first.</source>
        <translation>先にロケーションをスキャンまたは入力してください。</translation>
    </message>
    <message>
        <source>%1 lies here in several lots. Choose its line, or scan its lot.</source>
        <translation>%1 はここに複数のロットがあります。行を選ぶか、ロットをスキャンしてください。</translation>
    </message>
    <message>
        <source>%1: type how many there are.</source>
        <translation>%1：数を入力してください。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>A count was not saved.</source>
        <translation>保存されなかったカウントがあります。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::DayRangeBar</name>
    <message>
        <source>Days</source>
        <translation>期間</translation>
    </message>
    <message>
        <source>Any day</source>
        <translation>全期間</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>今日</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>昨日</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>過去7日間</translation>
    </message>
    <message>
        <source>Last 30 days</source>
        <translation>過去30日間</translation>
    </message>
    <message>
        <source>Other days</source>
        <translation>期間を指定</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>開始日</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>終了日</translation>
    </message>
    <message>
        <source>Nothing on these days</source>
        <translation>この期間には何もありません</translation>
    </message>
    <message>
        <source>Choose other days above.</source>
        <translation>上で別の期間を選んでください。</translation>
    </message>
    <message>
        <source>%1 is after %2.</source>
        <translation>%1 は %2 より後です。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::DispatchDialog</name>
    <message>
        <source>Dispatch %1</source>
        <translation>%1 の出荷</translation>
    </message>
    <message>
        <source>&amp;Dispatch</source>
        <translation>出荷(&amp;D)</translation>
    </message>
    <message>
        <source>Send what is ready &amp;now, and the rest later</source>
        <translation>出荷可能な分を今すぐ出荷し、残りは後送(&amp;N)</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>印刷</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>PDF で保存</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Packing &amp;slip</source>
        <translation>納品書(&amp;S)</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>明細</translation>
    </message>
    <message>
        <source>&amp;Carrier</source>
        <translation>配送業者(&amp;C)</translation>
    </message>
    <message>
        <source>Optional.</source>
        <translation>任意。</translation>
    </message>
    <message>
        <source>&amp;Tracking</source>
        <translation>追跡番号(&amp;T)</translation>
    </message>
    <message>
        <source>Optional. Type it, or scan the label here.</source>
        <translation>任意。入力するか、ここでラベルをスキャンします。</translation>
    </message>
    <message>
        <source>Dispatch some %1 of %2</source>
        <translation>%2 の %1 を一部出荷</translation>
    </message>
    <message numerus="yes">
        <source>Dispatch %Ln order(s)</source>
        <translation>
            <numerusform>%Ln 件の注文を出荷</numerusform>
        </translation>
    </message>
    <message>
        <source>The parcel holds what is &amp;allocated now, whatever was picked</source>
        <translation>ピッキング内容にかかわらず、荷物の中身は現在の引当どおり(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Quantity</source>
        <translation>数量(&amp;Q)</translation>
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
        <translation>商品名</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>バッチ</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Leaves now</source>
        <translation>今回出荷</translation>
    </message>
    <message>
        <source>Stays: out of stock</source>
        <translation>出荷不可: 在庫切れ</translation>
    </message>
    <message>
        <source>Stays: expired</source>
        <translation>出荷不可: 期限切れ</translation>
    </message>
    <message>
        <source>Stays: in transit</source>
        <translation>出荷不可: 輸送中</translation>
    </message>
    <message>
        <source>Stays: pick changed</source>
        <translation>出荷しない: ピッキング変更あり</translation>
    </message>
    <message>
        <source>Stays: not picked</source>
        <translation>出荷しない: 未ピッキング</translation>
    </message>
    <message>
        <source>Stays: order incomplete</source>
        <translation>出荷しない: 注文が未充足</translation>
    </message>
    <message>
        <source>Stays</source>
        <translation>出荷しない</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>受注</translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln order(s) will leave.</source>
        <translation>
            <numerusform>%Ln 件中 %L1 件の注文を出荷します。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::FieldBase</name>
    <message>
        <source>Calendar</source>
        <translation>カレンダー</translation>
    </message>
    <message>
        <source>Matching products</source>
        <translation>該当する商品</translation>
    </message>
    <message>
        <source>%1 has passed.</source>
        <translation>%1 は過ぎています。</translation>
    </message>
    <message>
        <source>1 %1 is %2</source>
        <translation>1 %1 は %2</translation>
    </message>
    <message>
        <source>Matching locations</source>
        <translation>一致するロケーション</translation>
    </message>
</context>
<context>
    <name>allot::desktop::FileGrid</name>
    <message>
        <source>The file&apos;s cells</source>
        <translation>ファイルのセル</translation>
    </message>
</context>
<context>
    <name>allot::desktop::FindingsPanel</name>
    <message>
        <source>Row</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>Bad rows</source>
        <translation>エラー行</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>チェック結果</translation>
    </message>
    <message>
        <source>Order lines that move</source>
        <translation>移動する明細</translation>
    </message>
    <message>
        <source>Notes on how the file was read</source>
        <translation>ファイルの読み取りに関する注記</translation>
    </message>
    <message>
        <source>Bad rows (%1)</source>
        <translation>エラー行（%1）</translation>
    </message>
    <message>
        <source>The list shows the first bad rows. Save them to see all.</source>
        <translation>最初のエラー行だけを表示しています。すべて確認するには保存してください。</translation>
    </message>
    <message>
        <source>The table shows the first rows, then only bad and changed ones. The whole file was read.</source>
        <translation>表には先頭の行と、それ以降のエラー行・変更行だけを表示しています。ファイルはすべて読み込み済みです。</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>On the shelf</source>
        <translation>倉庫内</translation>
    </message>
    <message>
        <source>In the list</source>
        <translation>リスト</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差異</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>在庫</translation>
    </message>
</context>
<context>
    <name>allot::desktop::FolderWatcher</name>
    <message>
        <source>No folder is watched.</source>
        <translation>フォルダーは監視していません。</translation>
    </message>
    <message>
        <source>Watching %1.</source>
        <translation>%1 を監視しています。</translation>
    </message>
    <message>
        <source>The watched folder is waiting. %1</source>
        <translation>フォルダーの監視は待機中です。%1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) could not be imported: see Attention.</source>
        <translation>
            <numerusform>%Ln 件のファイルをインポートできませんでした。「要対応」を確認してください。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::FormatBar</name>
    <message>
        <source>Forget this profile</source>
        <translation>このプロファイルを削除</translation>
    </message>
    <message>
        <source>The rows are</source>
        <translation>データの種類</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>シート</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>文字コード</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>区切り文字</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>見出し</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>日付</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>数値</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>プロファイル</translation>
    </message>
    <message>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>%1 行目</translation>
    </message>
</context>
<context>
    <name>allot::desktop::GridModel</name>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>見出し</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>除外</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>エラー</translation>
    </message>
    <message>
        <source>Added to %1</source>
        <translation>%1 行目に合算</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>変更</translation>
    </message>
    <message>
        <source>Kept as it is</source>
        <translation>現状維持</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>変更なし</translation>
    </message>
    <message>
        <source>New: %1</source>
        <translation>新規: %1</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新規</translation>
    </message>
    <message>
        <source>Corrected here. The file itself stays as it is.</source>
        <translation>ここで修正済みです。ファイル自体は変更されません。</translation>
    </message>
    <message>
        <source>For Attention</source>
        <translation>要対応</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>%1 のインポート</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>インポート</translation>
    </message>
    <message>
        <source>Save a &amp;template…</source>
        <translation>テンプレートを保存(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Save the bad rows…</source>
        <translation>エラー行を保存(&amp;S)…</translation>
    </message>
    <message>
        <source>Save the bad rows</source>
        <translation>エラー行の保存</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Excel ブック (*.xlsx)</translation>
    </message>
    <message>
        <source>CSV file (*.csv)</source>
        <translation>CSV ファイル (*.csv)</translation>
    </message>
    <message>
        <source>%1 bad rows</source>
        <translation>%1 エラー行</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>進行状況</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>インポート(&amp;I)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message numerus="yes">
        <source>Saved %Ln row(s) to %1.</source>
        <translation>
            <numerusform>%Ln 行を %1 に保存しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>The profile could not be changed. %1</source>
        <translation>プロファイルを変更できませんでした。%1</translation>
    </message>
    <message>
        <source>The import was cancelled. Nothing was changed.</source>
        <translation>インポートをキャンセルしました。何も変更していません。</translation>
    </message>
    <message>
        <source>Importing… %p%</source>
        <translation>インポート中… %p%</translation>
    </message>
    <message>
        <source>Checking… %p%</source>
        <translation>確認中… %p%</translation>
    </message>
    <message>
        <source>Give the profile a name.</source>
        <translation>プロファイル名を入力してください。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ImportPresenter</name>
    <message>
        <source>The rejected rows need a file of their own.</source>
        <translation>エラー行は別のファイルに保存してください。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::LinePartsLabel</name>
    <message>
        <source>%1: %2</source>
        <extracomment>A SKU, and a list such as &quot;40 here, 5 short&quot;.</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 here</source>
        <translation>在庫 %1</translation>
    </message>
    <message>
        <source>%1 overdue</source>
        <translation>入荷遅れ %1</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <extracomment>A quantity and a date.</extracomment>
        <translation>%2 に %1</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translation>欠品 %1</translation>
    </message>
</context>
<context>
    <name>allot::desktop::LinesDialog</name>
    <message>
        <source>These lines are not saved. Cancel again to drop them.</source>
        <translation>この明細は保存されていません。破棄するには、もう一度キャンセルしてください。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::LinesEditor</name>
    <message>
        <source>Can be had now</source>
        <translation>即納できます</translation>
    </message>
    <message>
        <source>Can be had on %1</source>
        <translation>%1 に用意できます</translation>
    </message>
    <message>
        <source>Waits for an overdue shipment</source>
        <translation>遅延中の入荷便待ち</translation>
    </message>
    <message>
        <source>Will be a backorder</source>
        <translation>バックオーダーになります</translation>
    </message>
    <message>
        <source>SKU of line %1</source>
        <translation>明細 %1 の SKU</translation>
    </message>
    <message>
        <source>SKU or name</source>
        <translation>SKU または商品名</translation>
    </message>
    <message>
        <source>Quantity of line %1</source>
        <translation>明細 %1 の数量</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>%1 available</source>
        <translation>引当可能数 %1</translation>
    </message>
    <message>
        <source>Add as a new product</source>
        <translation>新しい商品として追加</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ListDetailScreen</name>
    <message>
        <source>Select a row to see more of it here.</source>
        <translation>行を選択すると、ここに詳細が表示されます。</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln more</source>
        <translation>
            <numerusform>%1 ほか %Ln 件</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::MainWindow</name>
    <message>
        <source>Toolbar</source>
        <translation>ツールバー</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Orders</source>
        <translation>受注(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Warehouse</source>
        <translation>倉庫(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
</context>
<context>
    <name>allot::desktop::MessageBar</name>
    <message>
        <source>Dismiss</source>
        <translation>閉じる</translation>
    </message>
</context>
<context>
    <name>allot::desktop::MoveDialog</name>
    <message>
        <source>Move stock</source>
        <translation>在庫を移動</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移動</translation>
    </message>
    <message>
        <source>Scan the location, the item and the new location, or type them.</source>
        <translation>ロケーション、商品、移動先の順にスキャンまたは入力してください。</translation>
    </message>
    <message>
        <source>Choose what to move</source>
        <translation>移動するものを選択</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>移動元(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Item</source>
        <translation>商品(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Quantity</source>
        <translation>数量(&amp;Q)</translation>
    </message>
    <message>
        <source>All that lies there</source>
        <translation>そこにあるすべて</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>移動先(&amp;T)</translation>
    </message>
</context>
<context>
    <name>allot::desktop::MovePresenter</name>
    <message>
        <source>Nothing is known to lie at %1.</source>
        <translation>%1 には在庫の記録がありません。</translation>
    </message>
    <message>
        <source>From %1. Now scan the item.</source>
        <translation>移動元は %1 です。次に商品をスキャンしてください。</translation>
    </message>
    <message>
        <source>It also lies at %1.</source>
        <translation>%1 にもあります。</translation>
    </message>
    <message>
        <source>It lies there already. Scan the new location.</source>
        <translation>すでにそこにあります。移動先をスキャンしてください。</translation>
    </message>
    <message>
        <source>%1 is not known to lie at %2. Scan its location first.</source>
        <translation>%2 に %1 の記録はありません。先にそのロケーションをスキャンしてください。</translation>
    </message>
    <message>
        <source>Several batches of %1 lie there. Scan a batch label, or choose one.</source>
        <translation>そこには %1 のバッチが複数あります。バッチラベルをスキャンするか、1 つ選んでください。</translation>
    </message>
    <message>
        <source>%1. Type how many, unless it is all, and scan the new location.</source>
        <translation>%1。全部でなければ数を入力し、移動先をスキャンしてください。</translation>
    </message>
    <message>
        <source>Say where it goes.</source>
        <translation>移動先を指定してください。</translation>
    </message>
    <message>
        <source>Say where the stock lies, and choose the item.</source>
        <translation>在庫の場所を指定し、商品を選んでください。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::Navigation</name>
    <message>
        <source>Screens</source>
        <translation>画面</translation>
    </message>
</context>
<context>
    <name>allot::desktop::NewOrderDialog</name>
    <message>
        <source>New order</source>
        <translation>新規受注</translation>
    </message>
    <message>
        <source>Enter goes to the next field. In a blank line it saves the order, as Ctrl+Enter does anywhere.</source>
        <translation>Enter で次の欄に進みます。空の明細で Enter を押すか、どこでも Ctrl+Enter を押すと保存します。</translation>
    </message>
    <message>
        <source>Enter order</source>
        <translation>受注を登録</translation>
    </message>
    <message>
        <source>&amp;Order</source>
        <translation>受注番号(&amp;O)</translation>
    </message>
    <message>
        <source>Known customers</source>
        <translation>登録済みの得意先</translation>
    </message>
    <message>
        <source>This order is not saved. Cancel again to drop it.</source>
        <translation>この受注は保存されていません。破棄するには、もう一度キャンセルしてください。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::NewOrderPresenter</name>
    <message>
        <source>There is already an order %1.</source>
        <translation>受注 %1 はすでにあります。</translation>
    </message>
    <message>
        <source>There is already an order %1, for %2.</source>
        <translation>受注 %1（%2）はすでにあります。</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>%1 を使用</translation>
    </message>
    <message>
        <source>Add the lines to it</source>
        <translation>その受注に明細を追加</translation>
    </message>
    <message>
        <source>The lines will be added to order %1, which keeps its customer and address.</source>
        <translation>明細は受注 %1 に追加されます。得意先と住所は変わりません。</translation>
    </message>
    <message>
        <source>This id is taken, so nothing was saved.</source>
        <translation>この番号は使用済みのため、保存していません。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::OnTimeBars</name>
    <message>
        <source>Now: %1. With the plan: %2.</source>
        <translation>現在：%1。計画後：%2。</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>即納</translation>
    </message>
    <message>
        <source>With the plan</source>
        <translation>計画後</translation>
    </message>
    <message>
        <source>%L1 of %L2 on time</source>
        <translation>%L2 件中 %L1 件が納期内</translation>
    </message>
</context>
<context>
    <name>allot::desktop::OptionsBar</name>
    <message>
        <source>Import only the &amp;good rows</source>
        <translation>正常な行だけをインポート(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Backorder unknown SKUs</source>
        <translation>不明な SKU をバックオーダーにする(&amp;B)</translation>
    </message>
    <message>
        <source>Cancel what the file &amp;leaves out</source>
        <translation>ファイルにないものをキャンセル(&amp;L)</translation>
    </message>
    <message>
        <source>Re&amp;member as profile</source>
        <translation>プロファイルとして保存(&amp;M)</translation>
    </message>
    <message>
        <source>The profile&apos;s name</source>
        <translation>プロファイル名</translation>
    </message>
</context>
<context>
    <name>allot::desktop::PickDialog</name>
    <message>
        <source>Scan each item or its batch label, or press Enter to tick a line.</source>
        <translation>商品またはバッチラベルを 1 つずつスキャンするか、Enter で明細をチェックしてください。</translation>
    </message>
    <message>
        <source>Pick list</source>
        <translation>ピッキングリスト</translation>
    </message>
    <message>
        <source>P&amp;icked</source>
        <translation>ピッキング数(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>印刷(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>PDF で保存(&amp;S)…</translation>
    </message>
    <message>
        <source>Put &amp;back</source>
        <translation>棚戻し(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Dispatch…</source>
        <translation>出荷(&amp;D)…</translation>
    </message>
    <message>
        <source>&amp;Dispatch %1…</source>
        <translation>%1 を出荷(&amp;D)…</translation>
    </message>
    <message>
        <source>If they have stopped, take the list over. Its ticks are kept, and their window says so.</source>
        <translation>作業が止まっている場合は、リストを引き継いでください。チェックは保持され、相手の画面にも表示されます。</translation>
    </message>
    <message>
        <source>Being picked</source>
        <translation>ピッキング中</translation>
    </message>
    <message>
        <source>&amp;Take it over</source>
        <translation>引き継ぐ(&amp;T)</translation>
    </message>
    <message>
        <source>Rest not there (F4)</source>
        <translation>残りは見つからない (F4)</translation>
    </message>
    <message>
        <source>&amp;Other batch…</source>
        <translation>別のバッチ(&amp;O)…</translation>
    </message>
    <message>
        <source>Finish later</source>
        <translation>後で続ける</translation>
    </message>
</context>
<context>
    <name>allot::desktop::PickPresenter</name>
    <message>
        <source>Location</source>
        <translation>ロケーション</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>商品名</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>受注</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>バッチ</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>ロット</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Pick %1</source>
        <translation>%1 のピッキング</translation>
    </message>
    <message numerus="yes">
        <source>Pick %Ln order(s)</source>
        <translation>
            <numerusform>受注 %Ln 件のピッキング</numerusform>
        </translation>
    </message>
    <message>
        <source>For order %1.</source>
        <translation>受注 %1 の分です。</translation>
    </message>
    <message>
        <source>This line wants only %1.</source>
        <translation>この明細の必要数は %1 だけです。</translation>
    </message>
    <message>
        <source>Order %1 is dispatched.</source>
        <translation>受注 %1 は出荷済みです。</translation>
    </message>
    <message>
        <source>Nothing is left to pick.</source>
        <translation>ピッキングするものは残っていません。</translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln line(s) picked.</source>
        <translation>
            <numerusform>明細 %Ln 件中 %L1 件をピッキング済みです。</numerusform>
        </translation>
    </message>
    <message>
        <source>Not ready, and not on this list: %1</source>
        <translation>出荷不可のため、このリストにないもの: %1</translation>
    </message>
    <message>
        <source>Picked</source>
        <translation>ピッキング済み</translation>
    </message>
    <message>
        <source>To pick</source>
        <translation>未ピッキング</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>A part and the whole, both quantities.</extracomment>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Booked as missing, and listed for a recount.</source>
        <translation>欠品として記録し、再棚卸の対象にしました。</translation>
    </message>
    <message>
        <source>Take the rest from the place that the list now shows.</source>
        <translation>残りは、リストに新しく表示された場所から取ってください。</translation>
    </message>
    <message>
        <source>Now short or later: %1</source>
        <translation>不足または遅延になった注文: %1</translation>
    </message>
    <message>
        <source>Take it instead…</source>
        <translation>代わりにこれを取る…</translation>
    </message>
    <message>
        <source>This line is wholly picked. Type how many you found first.</source>
        <translation>この明細はすべてピッキング済みです。先に見つかった数量を入力してください。</translation>
    </message>
    <message>
        <source>Not saved: %1</source>
        <translation>保存されていません: %1</translation>
    </message>
    <message>
        <source>Go on with the list.</source>
        <translation>リストの続きを進めてください。</translation>
    </message>
    <message>
        <source>Take it over</source>
        <translation>引き継ぐ</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完了</translation>
    </message>
</context>
<context>
    <name>allot::desktop::PlanDialog</name>
    <message>
        <source>On time</source>
        <translation>納期内</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more order(s) will be on time.</source>
        <translation>
            <numerusform>納期に間に合う注文が %Ln 件増えます。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more urgent order(s) will be on time.</source>
        <translation>
            <numerusform>納期に間に合う至急の注文が %Ln 件増えます。</numerusform>
        </translation>
    </message>
    <message>
        <source>No order loses anything.</source>
        <translation>不利になる注文はありません。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln order(s) will give up stock or wait longer.</source>
        <translation>
            <numerusform>%Ln 件の注文が在庫を譲るか、遅くなります。</numerusform>
        </translation>
    </message>
    <message>
        <source>The first %L1 of each are listed.</source>
        <translation>それぞれ最初の %L1 件を表示しています。</translation>
    </message>
    <message>
        <source>Plan for the most orders on time</source>
        <translation>納期内の注文を最大にする計画</translation>
    </message>
    <message>
        <source>Moves stock between orders, across all products, so that more are complete by their day. Lines that are being picked or were placed by hand stay.</source>
        <translation>すべての商品について注文間で在庫を動かし、納期までに揃う注文を増やします。ピッキング中の明細と手動で引き当てた明細は動きません。</translation>
    </message>
    <message>
        <source>Apply the plan</source>
        <translation>計画を適用</translation>
    </message>
    <message>
        <source>&amp;Let orders that are not urgent become late, if more then gain</source>
        <translation>より多くの注文が間に合うなら、至急でない注文の遅れを認める(&amp;L)</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>計画中</translation>
    </message>
    <message>
        <source>Orders on time</source>
        <translation>納期内の注文</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>受注</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>得意先</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>優先度</translation>
    </message>
    <message>
        <source>Needed by</source>
        <translation>希望納期</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>変更前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>変更後</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>影響</translation>
    </message>
    <message>
        <source>Orders affected</source>
        <translation>影響を受ける注文</translation>
    </message>
    <message>
        <source>This plan cannot be used.</source>
        <translation>この計画は使えません。</translation>
    </message>
    <message>
        <source>Looking for the best plan…</source>
        <translation>最適な計画を探しています…</translation>
    </message>
    <message>
        <source>Plan again</source>
        <translation>計画し直す</translation>
    </message>
    <message>
        <source>No plan was found that has more orders on time than now.</source>
        <translation>納期内の注文が今より増える計画は見つかりませんでした。</translation>
    </message>
    <message>
        <source>The solver could not be used, so a better plan may exist: %1</source>
        <translation>ソルバーを使用できなかったため、より良い計画がある可能性があります: %1</translation>
    </message>
    <message>
        <source>Goes short</source>
        <translation>欠品になる</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>後ろ倒し</translation>
    </message>
    <message>
        <source>Gives up %1</source>
        <translation>%1 を譲る</translation>
    </message>
</context>
<context>
    <name>allot::desktop::PreviewPanel</name>
    <message>
        <source>Goes short</source>
        <translation>欠品になる</translation>
    </message>
    <message>
        <source>Later than needed</source>
        <translation>希望納期超過</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>後ろ倒し</translation>
    </message>
    <message>
        <source>Backordered</source>
        <translation>バックオーダー</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>キャンセル済み</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>欠品解消</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>前倒し</translation>
    </message>
    <message>
        <source>Placed</source>
        <translation>引当済み</translation>
    </message>
    <message>
        <source>Dispatched</source>
        <translation>出荷済み</translation>
    </message>
    <message>
        <source>Same promise</source>
        <translation>納期変更なし</translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be short.</source>
        <translation>
            <numerusform>明細 %Ln 件が欠品になります。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be promised later.</source>
        <translation>
            <numerusform>明細 %Ln 件の回答納期が遅くなります。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be taken off.</source>
        <translation>
            <numerusform>明細 %Ln 件がキャンセルまたは削除されます。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln backorder(s) will be filled.</source>
        <translation>
            <numerusform>バックオーダー %Ln 件が解消されます。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be promised earlier.</source>
        <translation>
            <numerusform>明細 %Ln 件の回答納期が早まります。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be placed.</source>
        <translation>
            <numerusform>明細 %Ln 件が引き当てられます。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be dispatched.</source>
        <translation>
            <numerusform>明細 %Ln 件が出荷されます。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will change with the same promise.</source>
        <translation>
            <numerusform>明細 %Ln 件が変更されますが、回答納期は変わりません。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The first %Ln line(s) are listed.</source>
        <translation>
            <numerusform>最初の %Ln 件の明細を表示しています。</numerusform>
        </translation>
    </message>
    <message>
        <source>Order</source>
        <translation>受注</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>得意先</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Qty</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>変更前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>変更後</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>影響</translation>
    </message>
    <message>
        <source>Order lines affected</source>
        <translation>影響を受ける受注明細</translation>
    </message>
    <message>
        <source>The orders that this affects will show here.</source>
        <translation>影響を受ける受注がここに表示されます。</translation>
    </message>
    <message>
        <source>This changes nothing.</source>
        <translation>何も変更されません。</translation>
    </message>
    <message>
        <source>No order is affected.</source>
        <translation>影響を受ける受注はありません。</translation>
    </message>
    <message>
        <source>Working out which orders this affects…</source>
        <translation>影響を受ける受注を確認中…</translation>
    </message>
    <message>
        <source>Being picked</source>
        <translation>ピッキング中</translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) is being picked: tell the picker.</source>
        <translation>
            <numerusform>明細 %Ln 件はピッキング中です。担当者に連絡してください。</numerusform>
        </translation>
    </message>
    <message>
        <source>Show the order lines</source>
        <translation>受注明細を表示</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ReadingDialog</name>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ReceiveDialog</name>
    <message>
        <source>Receive %1</source>
        <translation>%1 の入荷</translation>
    </message>
    <message>
        <source>&amp;Receive</source>
        <translation>入荷(&amp;R)</translation>
    </message>
    <message>
        <source>Scan the goods, or type each count and press Enter.</source>
        <translation>商品をスキャンするか、数量を入力して Enter を押してください。</translation>
    </message>
    <message>
        <source>Batches</source>
        <translation>バッチ</translation>
    </message>
    <message>
        <source>&amp;Put away at</source>
        <translation>格納先(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Counted</source>
        <translation>検数(&amp;C)</translation>
    </message>
    <message>
        <source>Rest &amp;due on</source>
        <translation>残りの入荷予定日(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Location</source>
        <translation>ロケーション(&amp;L)</translation>
    </message>
    <message>
        <source>Lo&amp;t</source>
        <translation>ロット(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Expiry</source>
        <translation>使用期限(&amp;E)</translation>
    </message>
    <message>
        <source>Rest as &amp;advised</source>
        <translation>残りは予定どおり(&amp;A)</translation>
    </message>
    <message>
        <source>Counts every batch that has no count yet as advised.</source>
        <translation>未検数のバッチをすべて、入荷予定どおりの数量にします。</translation>
    </message>
    <message>
        <source>All as &amp;advised</source>
        <translation>すべて予定どおり(&amp;A)</translation>
    </message>
    <message>
        <source>Receive without advice</source>
        <translation>入荷予定なしで入荷</translation>
    </message>
    <message>
        <source>&amp;Split</source>
        <translation>分割(&amp;S)</translation>
    </message>
    <message>
        <source>Adds a line for units of another lot, or for another location.</source>
        <translation>別のロットまたは別のロケーション用に行を追加します。</translation>
    </message>
    <message>
        <source>Re&amp;ference</source>
        <translation>参照番号(&amp;F)</translation>
    </message>
    <message>
        <source>Such as the number of the delivery note.</source>
        <translation>納品書の番号など。</translation>
    </message>
    <message>
        <source>Add &amp;item</source>
        <translation>商品を追加(&amp;I)</translation>
    </message>
    <message>
        <source>Where each product lies already</source>
        <translation>各商品の現在の場所</translation>
    </message>
    <message>
        <source>A SKU that was not advised</source>
        <translation>予定になかった SKU</translation>
    </message>
    <message>
        <source>Of them da&amp;maged</source>
        <translation>うち破損(&amp;M)</translation>
    </message>
    <message>
        <source>Count the damaged units with the others.</source>
        <translation>破損品もほかと合わせて数えてください。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ReceivePresenter</name>
    <message>
        <source>Location: %1</source>
        <translation>ロケーション: %1</translation>
    </message>
    <message>
        <source>Every batch is counted.</source>
        <translation>すべてのバッチを検数しました。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln batch(es) not counted yet. What is not counted stays in transit.</source>
        <translation>
            <numerusform>バッチ %Ln 件が未検数です。未検数のものは輸送中のままになります。</numerusform>
        </translation>
    </message>
    <message>
        <source>Check the counts, then press Enter to receive.</source>
        <translation>検数を確認し、Enter キーで入荷を確定してください。</translation>
    </message>
    <message>
        <source>That is short. If the rest is still coming, say when. Then press Enter to receive.</source>
        <translation>数量が不足しています。残りが後から届く場合は予定日を入力し、Enter キーで入荷を確定してください。</translation>
    </message>
    <message>
        <source>Nothing has been counted yet.</source>
        <translation>まだ何も検数していません。</translation>
    </message>
    <message>
        <source>These counts are not saved. Cancel again to drop them.</source>
        <translation>この検数は保存されていません。破棄するには、もう一度キャンセルしてください。</translation>
    </message>
    <message>
        <source>As advised</source>
        <translation>予定どおり</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 超過</translation>
    </message>
    <message>
        <source>%1 due on %2</source>
        <translation>残り %1 は %2 入荷予定</translation>
    </message>
    <message>
        <source>%1 short, not coming</source>
        <translation>%1 不足、入荷予定なし</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>未検数</translation>
    </message>
    <message>
        <source>Expired %1</source>
        <translation>期限切れ %1</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>商品名</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>バッチ</translation>
    </message>
    <message>
        <source>Advised</source>
        <translation>入荷予定</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>検数</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>ロケーション</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>ロット</translation>
    </message>
    <message>
        <source>Expiry</source>
        <translation>使用期限</translation>
    </message>
    <message>
        <source>Not advised</source>
        <translation>予定外</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>破損</translation>
    </message>
    <message>
        <source>Take it all the same</source>
        <translation>それでも受け入れる</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Count these units, and give them their own lot or location.</source>
        <translation>この分を数え、ロットまたはロケーションを指定してください。</translation>
    </message>
    <message>
        <source>No product has the code “%1”. Add it under Warehouse &gt; New product.</source>
        <translation>コード「%1」の商品はありません。[倉庫] &gt; [新しい商品] で追加してください。</translation>
    </message>
    <message>
        <source>Scan what came, or add each item by its SKU.</source>
        <translation>届いたものをスキャンするか、SKU で商品を追加してください。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::RolesDialog</name>
    <message>
        <source>Login</source>
        <translation>ログインユーザー</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>ロール</translation>
    </message>
    <message>
        <source>Logins that have a role</source>
        <translation>ロールを持つログインユーザー</translation>
    </message>
    <message>
        <source>&amp;Grant</source>
        <translation>付与(&amp;G)</translation>
    </message>
    <message>
        <source>Re&amp;voke</source>
        <translation>解除(&amp;V)</translation>
    </message>
    <message>
        <source>Roles</source>
        <translation>ロール</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>The server&apos;s administrator creates logins. One without a role cannot open this warehouse.</source>
        <translation>ログインユーザーはサーバーの管理者が作成します。ロールがないと、この倉庫は開けません。</translation>
    </message>
    <message>
        <source>&amp;Login</source>
        <translation>ログインユーザー(&amp;L)</translation>
    </message>
</context>
<context>
    <name>allot::desktop::RolesPresenter</name>
    <message>
        <source>Login</source>
        <translation>ログインユーザー</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>ロール</translation>
    </message>
    <message>
        <source>Manager, and owner</source>
        <translation>管理者（所有者）</translation>
    </message>
    <message>
        <source>%1 now has the role %2.</source>
        <translation>%1 のロールを %2 にしました。</translation>
    </message>
    <message>
        <source>%1 no longer has a role.</source>
        <translation>%1 のロールを外しました。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::RowCommands</name>
    <message numerus="yes">
        <source>Select at most %Ln row(s), or export the table.</source>
        <translation>
            <numerusform>選択を %Ln 行以内にするか、表をエクスポートしてください。</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” does not apply to what is selected.</source>
        <translation>選択中の行には「%1」を実行できません。</translation>
    </message>
    <message>
        <source>“%1” is not open to you in this warehouse.</source>
        <translation>この倉庫では「%1」を実行できません。</translation>
    </message>
    <message>
        <source>“%1” takes one row at a time. Select only one.</source>
        <translation>「%1」は 1 行ずつ実行します。1 行だけ選択してください。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::SettingsDialog</name>
    <message>
        <source>Each computer&apos;s own</source>
        <translation>各コンピューターの設定</translation>
    </message>
    <message>
        <source>Warehouse settings</source>
        <translation>倉庫の設定</translation>
    </message>
    <message>
        <source>They hold for every desk. The name and address are the sender on packing slips.</source>
        <translation>すべての端末に適用されます。名前と住所は納品書の差出人になります。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Warehouse &amp;name</source>
        <translation>倉庫名(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>住所(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Time zone</source>
        <translation>タイムゾーン(&amp;T)</translation>
    </message>
    <message>
        <source>It is %1 there, and today is %2.</source>
        <translation>現地は %1、今日は %2 です。</translation>
    </message>
    <message>
        <source>&amp;Let a line take from several batches, and give way if it can wait</source>
        <translation>明細を複数のバッチから引き当て、待てる明細は在庫を譲る(&amp;L)</translation>
    </message>
    <message>
        <source>Flexible rule</source>
        <translation>柔軟ルール</translation>
    </message>
    <message>
        <source>A line gives way only to a shipment that is due this many days before the line is needed.</source>
        <translation>必要日のこの日数前までに入荷予定がある場合に限り、明細は在庫を譲ります。</translation>
    </message>
    <message>
        <source>&amp;Margin in days</source>
        <translation>余裕日数(&amp;M)</translation>
    </message>
</context>
<context>
    <name>allot::desktop::StockChart</name>
    <message>
        <source>%1: %2 in the warehouse</source>
        <translation>%1：倉庫に %2</translation>
    </message>
    <message>
        <source>%1 (earlier days left out)</source>
        <translation>%1（それ以前は省略）</translation>
    </message>
</context>
<context>
    <name>allot::desktop::SupplyPanel</name>
    <message>
        <source>Supply and demand</source>
        <translation>需給</translation>
    </message>
    <message>
        <source>The chart could not be read</source>
        <translation>グラフを読み込めませんでした</translation>
    </message>
    <message>
        <source>Nothing to draw</source>
        <translation>表示するデータなし</translation>
    </message>
    <message>
        <source>This product has no stock, none on its way and no backorders.</source>
        <translation>この商品には在庫も入荷予定もバックオーダーもありません。</translation>
    </message>
    <message numerus="yes">
        <source>The chart leaves out the last %Ln batch(es).</source>
        <translation>
            <numerusform>最後のバッチ %Ln 件はグラフに表示していません。</numerusform>
        </translation>
    </message>
    <message>
        <source>Point at a batch or a line for details. Click to go there.</source>
        <translation>バッチや明細にポインターを合わせると詳細を表示し、クリックすると移動します。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::TablePanel</name>
    <message>
        <source>Search: %1</source>
        <translation>検索: %1</translation>
    </message>
    <message>
        <source>Filter: %1</source>
        <translation>絞り込み: %1</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Copy, export and columns</source>
        <translation>コピー、エクスポート、列の設定</translation>
    </message>
    <message>
        <source>&amp;Copy rows</source>
        <translation>行をコピー(&amp;C)</translation>
    </message>
    <message>
        <source>E&amp;xport table…</source>
        <translation>表をエクスポート(&amp;X)…</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>すべて表示</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>再試行</translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s)</source>
        <translation>
            <numerusform>%Ln 行</numerusform>
        </translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>集計中…</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>該当なし</translation>
    </message>
    <message>
        <source>Try other words, or another filter.</source>
        <translation>別のキーワードや絞り込み条件をお試しください。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::Tr</name>
    <message>
        <source>Gives each order line a batch of stock.</source>
        <translation>受注明細ごとに在庫のバッチを引き当てます。</translation>
    </message>
    <message>
        <source>The warehouse: a file, or a postgresql:// URL. By default, $ALLOT_DB.</source>
        <translation>倉庫: ファイルまたは postgresql:// の URL。既定は $ALLOT_DB。</translation>
    </message>
    <message>
        <source>DATABASE</source>
        <translation>データベース</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Shipments or orders to import.</source>
        <translation>インポートする入荷便または受注。</translation>
    </message>
    <message>
        <source>Name one file at most.</source>
        <translation>指定できるファイルは 1 つだけです。</translation>
    </message>
    <message>
        <source>Enter a date such as %1, or +7 for a week from today.</source>
        <translation>%1 のように日付を入力してください。今日から 1 週間後なら +7 と入力できます。</translation>
    </message>
    <message>
        <source>There is no such day as “%1”.</source>
        <translation>「%1」という日付は存在しません。</translation>
    </message>
    <message numerus="yes">
        <source>Exported %Ln row(s) to %1.</source>
        <translation>
            <numerusform>%Ln 行を %1 にエクスポートしました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>エクスポート中…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>中止</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>CSV file (*.csv)</source>
        <translation>CSV ファイル (*.csv)</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Excel ブック (*.xlsx)</translation>
    </message>
    <message>
        <source>Pick changed</source>
        <translation>ピッキング変更</translation>
    </message>
    <message>
        <source>Stock expired</source>
        <translation>在庫期限切れ</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>入荷遅延</translation>
    </message>
    <message>
        <source>Backorder</source>
        <translation>バックオーダー</translation>
    </message>
    <message>
        <source>Expiry</source>
        <translation>使用期限</translation>
    </message>
    <message>
        <source>This shipment was due on %1. Receive it, or give it a new ETA. These lines wait for it.</source>
        <translation>この入荷便は %1 に入荷予定でした。入荷するか、新しい入荷予定日を設定してください。次の明細が入荷を待っています。</translation>
    </message>
    <message>
        <source>This stock is only good until %1. After that day it takes no lines and cannot be dispatched.</source>
        <translation>この在庫の使用期限は %1 までです。それを過ぎると、引当も出荷もできません。</translation>
    </message>
    <message>
        <source>Needed by</source>
        <translation>希望納期</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>優先度</translation>
    </message>
    <message>
        <source>Attention</source>
        <translation>要対応</translation>
    </message>
    <message>
        <source>Search by order, product or batch</source>
        <translation>受注、商品、バッチで検索</translation>
    </message>
    <message>
        <source>Nothing needs attention</source>
        <translation>対応が必要なものはありません</translation>
    </message>
    <message>
        <source>Backorders, late orders, overdue shipments and expiring stock will show here.</source>
        <translation>バックオーダー、納期遅れ、入荷遅延、使用期限の近い在庫がここに表示されます。</translation>
    </message>
    <message>
        <source>Concern</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>受注</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>得意先</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>バッチ</translation>
    </message>
    <message>
        <source>Qty</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>&amp;Move to good stock</source>
        <translation>使用可能な在庫に移動(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Add a batch for it…</source>
        <translation>バッチを追加(&amp;A)…</translation>
    </message>
    <message>
        <source>Add batch</source>
        <translation>バッチを追加</translation>
    </message>
    <message>
        <source>&amp;Go to it</source>
        <translation>該当箇所へ(&amp;G)</translation>
    </message>
    <message>
        <source>Out of stock: %1 in order %2 is now a backorder.</source>
        <translation>在庫切れ: 受注 %2 の %1 はバックオーダーになりました。</translation>
    </message>
    <message numerus="yes">
        <source>Out of stock: %Ln line(s) became backorders.</source>
        <translation>
            <numerusform>在庫切れ: 明細 %Ln 件がバックオーダーになりました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Batch %1 of %2</source>
        <translation>%2 のバッチ %1</translation>
    </message>
    <message>
        <source>This will be a new product.</source>
        <translation>新しい商品として登録されます。</translation>
    </message>
    <message>
        <source>Change batch</source>
        <translation>バッチの変更</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>&amp;Quantity</source>
        <translation>数量(&amp;Q)</translation>
    </message>
    <message>
        <source>%1 allocated</source>
        <translation>引当済み %1</translation>
    </message>
    <message>
        <source>%1 allocated, %2 dispatched</source>
        <translation>引当済み %1、出荷済み %2</translation>
    </message>
    <message>
        <source>&amp;ETA</source>
        <translation>入荷予定日(&amp;E)</translation>
    </message>
    <message>
        <source>Cancel batch</source>
        <translation>バッチをキャンセル</translation>
    </message>
    <message>
        <source>%1 will hold no more stock. Its lines go to other batches if they can.</source>
        <translation>%1 の在庫はなくなります。明細は、可能であれば別のバッチに移ります。</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>そのままにする</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>参照番号(&amp;R)</translation>
    </message>
    <message>
        <source>Such as the number of the purchase order or shipment.</source>
        <translation>発注番号や入荷便の番号など。</translation>
    </message>
    <message>
        <source>&amp;SKU</source>
        <translation>SKU(&amp;S)</translation>
    </message>
    <message>
        <source>Product &amp;name</source>
        <translation>商品名(&amp;N)</translation>
    </message>
    <message>
        <source>In the warehouse</source>
        <translation>倉庫内</translation>
    </message>
    <message>
        <source>&amp;Location</source>
        <translation>ロケーション(&amp;L)</translation>
    </message>
    <message>
        <source>L&amp;ot</source>
        <translation>ロット(&amp;O)</translation>
    </message>
    <message>
        <source>E&amp;xpiry</source>
        <translation>使用期限(&amp;X)</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>&amp;Add batch…</source>
        <translation>バッチを追加(&amp;A)…</translation>
    </message>
    <message>
        <source>C&amp;hange batch…</source>
        <translation>バッチを変更(&amp;H)…</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>変更</translation>
    </message>
    <message>
        <source>Go to the product</source>
        <translation>商品を表示</translation>
    </message>
    <message>
        <source>Cancel &amp;batch…</source>
        <translation>バッチをキャンセル(&amp;B)…</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>キャンセル済み</translation>
    </message>
    <message>
        <source>Used up</source>
        <translation>残数なし</translation>
    </message>
    <message>
        <source>On hold</source>
        <translation>保留中</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>期限切れ</translation>
    </message>
    <message>
        <source>Batches</source>
        <translation>バッチ</translation>
    </message>
    <message>
        <source>Search batches</source>
        <translation>バッチを検索</translation>
    </message>
    <message>
        <source>No stock here or on its way.</source>
        <translation>倉庫内にも輸送中にも在庫はありません。</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>参照番号</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>商品名</translation>
    </message>
    <message>
        <source>ETA</source>
        <translation>入荷予定日</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>ロケーション</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>ロット</translation>
    </message>
    <message>
        <source>Dispatched</source>
        <translation>出荷済み</translation>
    </message>
    <message>
        <source>Allocated</source>
        <translation>引当済み</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>引当可能数</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>現行</translation>
    </message>
    <message>
        <source>In transit</source>
        <translation>輸送中</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>All batches</source>
        <translation>すべてのバッチ</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Held because</source>
        <translation>保留理由</translation>
    </message>
    <message>
        <source>Search by reference, product, lot or location</source>
        <translation>参照番号、商品、ロット、ロケーションで検索</translation>
    </message>
    <message>
        <source>No stock yet</source>
        <translation>在庫はまだありません</translation>
    </message>
    <message>
        <source>Import a supplier&apos;s file or your stock list, or add a batch by hand.</source>
        <translation>仕入先のファイルや在庫リストをインポートするか、バッチを手動で追加してください。</translation>
    </message>
    <message>
        <source>Open the selected row</source>
        <translation>選択した行を開く</translation>
    </message>
    <message>
        <source>Select all rows</source>
        <translation>すべての行を選択</translation>
    </message>
    <message>
        <source>Commands for the selected rows</source>
        <translation>選択した行のコマンド</translation>
    </message>
    <message>
        <source>Calendar of a date field</source>
        <translation>日付欄のカレンダー</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>キー</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>キーボードショートカット</translation>
    </message>
    <message>
        <source>The log is empty.</source>
        <translation>ログは空です。</translation>
    </message>
    <message>
        <source>The log is in %1.</source>
        <translation>ログは %1 にあります。</translation>
    </message>
    <message>
        <source>Allot is free software under the MIT licence. It uses Qt %1 under the GNU LGPL, version 3.</source>
        <translation>Allot は MIT ライセンスのフリーソフトウェアです。Qt %1 を GNU LGPL バージョン 3 に基づいて使用しています。</translation>
    </message>
    <message>
        <source>The translations were made by a language model.</source>
        <translation>翻訳は言語モデルによるものです。</translation>
    </message>
    <message>
        <source>The icons are Lucide&apos;s, under this licence:</source>
        <translation>アイコンは Lucide のもので、次のライセンスに基づきます:</translation>
    </message>
    <message>
        <source>You are working in %1 as %2.</source>
        <translation>%1 で %2 として作業しています。</translation>
    </message>
    <message>
        <source>About Allot</source>
        <translation>Allot について</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <translation>キーボードショートカット(&amp;K)</translation>
    </message>
    <message>
        <source>Open the &amp;log</source>
        <translation>ログを開く(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;About Allot</source>
        <translation>Allot について(&amp;A)</translation>
    </message>
    <message>
        <source>Undone</source>
        <translation>元に戻し済み</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>New line</source>
        <translation>新規明細</translation>
    </message>
    <message>
        <source>History</source>
        <translation>履歴</translation>
    </message>
    <message>
        <source>Nothing has happened yet</source>
        <translation>履歴はまだありません</translation>
    </message>
    <message>
        <source>Every change is recorded here: who made it, when, and what it moved.</source>
        <translation>誰がいつ変更し、何が動いたかが、すべてここに記録されます。</translation>
    </message>
    <message>
        <source>When</source>
        <translation>日時</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>ユーザー</translation>
    </message>
    <message>
        <source>What</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>受注</translation>
    </message>
    <message>
        <source>Warehouse work</source>
        <translation>倉庫作業</translation>
    </message>
    <message>
        <source>Imports</source>
        <translation>インポート</translation>
    </message>
    <message>
        <source>Undos</source>
        <translation>元に戻す操作</translation>
    </message>
    <message>
        <source>Lines moved</source>
        <translation>移動した明細</translation>
    </message>
    <message>
        <source>Search lines</source>
        <translation>明細を検索</translation>
    </message>
    <message>
        <source>This moved no order line.</source>
        <translation>この操作で移動した明細はありません。</translation>
    </message>
    <message>
        <source>From</source>
        <translation>移動元</translation>
    </message>
    <message>
        <source>To</source>
        <translation>移動先</translation>
    </message>
    <message>
        <source>All lines</source>
        <translation>すべての明細</translation>
    </message>
    <message>
        <source>New lines</source>
        <translation>新規明細</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>移動済み</translation>
    </message>
    <message>
        <source>Backordered</source>
        <translation>バックオーダー</translation>
    </message>
    <message>
        <source>Undoing…</source>
        <translation>元に戻しています…</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Take back “%1”, of %2?</source>
        <translation>%2 の「%1」を元に戻しますか？</translation>
    </message>
    <message>
        <source>It records work with real goods. Undo it only if that work did not happen as recorded.</source>
        <translation>これは現物を扱った作業の記録です。実際の作業が記録と異なる場合にのみ、元に戻してください。</translation>
    </message>
    <message>
        <source>&amp;Undo last change</source>
        <translation>直前の変更を元に戻す(&amp;U)</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 は %2</translation>
    </message>
    <message>
        <source>Columns: %1.</source>
        <translation>列: %1。</translation>
    </message>
    <message>
        <source>, </source>
        <translation>、</translation>
    </message>
    <message>
        <source>Save a template</source>
        <translation>テンプレートの保存</translation>
    </message>
    <message>
        <source>shipments</source>
        <translation>入荷便</translation>
    </message>
    <message>
        <source>orders</source>
        <translation>受注</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 を保存しました。</translation>
    </message>
    <message>
        <source>You may look at this warehouse, but not import into it.</source>
        <translation>この倉庫は閲覧できますが、インポートはできません。</translation>
    </message>
    <message>
        <source>Open a warehouse to import into first.</source>
        <translation>先にインポート先の倉庫を開いてください。</translation>
    </message>
    <message>
        <source>Import shipments</source>
        <translation>入荷便をインポート</translation>
    </message>
    <message>
        <source>Import orders</source>
        <translation>受注をインポート</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Copy some rows in a spreadsheet first.</source>
        <translation>先に表計算ソフトで行をコピーしてください。</translation>
    </message>
    <message>
        <source>pasted rows</source>
        <translation>貼り付けた行</translation>
    </message>
    <message>
        <source>Import &amp;shipments…</source>
        <translation>入荷便をインポート(&amp;S)…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+I</source>
        <translation>Ctrl+Shift+I</translation>
    </message>
    <message>
        <source>&amp;Import orders…</source>
        <translation>受注をインポート(&amp;I)…</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Import &amp;pasted rows…</source>
        <translation>貼り付けた行をインポート(&amp;P)…</translation>
    </message>
    <message>
        <source>Save a shipments template…</source>
        <translation>入荷便のテンプレートを保存…</translation>
    </message>
    <message>
        <source>Save an orders template…</source>
        <translation>受注のテンプレートを保存…</translation>
    </message>
    <message>
        <source>Shipments</source>
        <translation>入荷便</translation>
    </message>
    <message>
        <source>Choose the sheet.</source>
        <translation>シートを選択してください。</translation>
    </message>
    <message>
        <source>Choose it above a column, or give one for all rows.</source>
        <translation>列の上で選択するか、全行共通の値を指定してください。</translation>
    </message>
    <message>
        <source>Choose it above a column.</source>
        <translation>列の上で選択してください。</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>%1 を使用</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Say which is right, and the others are marked for you to correct.</source>
        <translation>正しい方を選ぶと、それ以外に修正用の印が付きます。</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>日が先</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>月が先</translation>
    </message>
    <message>
        <source>Thousands: it is %1</source>
        <translation>桁区切り: 値は %1</translation>
    </message>
    <message>
        <source>Decimals: it is a fraction</source>
        <translation>小数点: 値は小数</translation>
    </message>
    <message>
        <source>Decimals: it is %1</source>
        <translation>小数点: 値は %1</translation>
    </message>
    <message>
        <source>A further batch</source>
        <translation>別のバッチ</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>再試行</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>%1 行目: %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s) cannot be imported. Double-click a marked cell to correct it, or import only the good rows.</source>
        <translation>
            <numerusform>%Ln 行はインポートできません。印の付いたセルをダブルクリックして修正するか、正常な行だけをインポートしてください。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 new, %2 changed, %3 unchanged, %4 bad; %5 units.</source>
        <translation>新規 %1、変更 %2、変更なし %3、エラー %4。数量 %5。</translation>
    </message>
    <message>
        <source>New lines: %1 placed, %2 backordered.</source>
        <translation>新規明細: 引当済み %1、バックオーダー %2。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln new product(s).</source>
        <translation>
            <numerusform>新しい商品 %Ln 件。</numerusform>
        </translation>
    </message>
    <message>
        <source>Amend line</source>
        <translation>明細の変更</translation>
    </message>
    <message>
        <source>Amend</source>
        <translation>変更</translation>
    </message>
    <message>
        <source>Reallocate line</source>
        <translation>明細の再引当</translation>
    </message>
    <message>
        <source>%1 goes to the best batch that has room for it today.</source>
        <translation>%1 を、現時点で空きのある最適なバッチに引き当てます。</translation>
    </message>
    <message>
        <source>Reallocate</source>
        <translation>再引当</translation>
    </message>
    <message>
        <source>Cancel line</source>
        <translation>明細をキャンセル</translation>
    </message>
    <message>
        <source>%1 gives up its stock. The line stays on record.</source>
        <translation>%1 の引当を解除します。明細は記録に残ります。</translation>
    </message>
    <message>
        <source>Move to a batch</source>
        <translation>バッチに移動</translation>
    </message>
    <message>
        <source>Choose a batch for %1. Rebalancing will leave it there.</source>
        <translation>%1 のバッチを選択してください。引当最適化をしても移動しません。</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移動</translation>
    </message>
    <message>
        <source>Take another line&apos;s place</source>
        <translation>別の明細から引当を振替</translation>
    </message>
    <message>
        <source>Choose the line that gives up its place to %1.</source>
        <translation>%1 に引当を譲る明細を選択してください。</translation>
    </message>
    <message>
        <source>Take its place</source>
        <translation>振替</translation>
    </message>
    <message>
        <source>&amp;Why?</source>
        <translation>理由(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Amend line…</source>
        <translation>明細を変更(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Reallocate line…</source>
        <translation>明細を再引当(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Move to a batch…</source>
        <translation>バッチに移動(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;Take another line&apos;s place…</source>
        <translation>別の明細から引当を振替(&amp;T)…</translation>
    </message>
    <message>
        <source>Go to the order</source>
        <translation>受注を表示</translation>
    </message>
    <message>
        <source>Go to the batch</source>
        <translation>バッチを表示</translation>
    </message>
    <message>
        <source>Cancel &amp;line…</source>
        <translation>明細をキャンセル(&amp;L)…</translation>
    </message>
    <message>
        <source>Order lines</source>
        <translation>明細</translation>
    </message>
    <message>
        <source>No order lines.</source>
        <translation>明細はありません。</translation>
    </message>
    <message>
        <source>Promise</source>
        <translation>回答納期</translation>
    </message>
    <message>
        <source>Open lines</source>
        <translation>未完了の明細</translation>
    </message>
    <message>
        <source>Placed</source>
        <translation>引当済み</translation>
    </message>
    <message>
        <source>Being picked</source>
        <translation>ピッキング中</translation>
    </message>
    <message>
        <source>C&amp;ustomer</source>
        <translation>得意先(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Needed by</source>
        <translation>希望納期(&amp;N)</translation>
    </message>
    <message>
        <source>U&amp;rgent: serve it before normal orders</source>
        <translation>至急: 通常の受注より優先(&amp;R)</translation>
    </message>
    <message>
        <source>Add lines</source>
        <translation>明細を追加</translation>
    </message>
    <message>
        <source>Order %1</source>
        <translation>受注 %1</translation>
    </message>
    <message>
        <source>Change order</source>
        <translation>受注の変更</translation>
    </message>
    <message>
        <source>Cancel order</source>
        <translation>受注をキャンセル</translation>
    </message>
    <message>
        <source>The open lines of order %1 give up their stock. The order stays on record.</source>
        <translation>受注 %1 の未完了の明細の引当を解除します。受注は記録に残ります。</translation>
    </message>
    <message>
        <source>&amp;New order…</source>
        <translation>新規受注(&amp;N)…</translation>
    </message>
    <message>
        <source>C&amp;hange order…</source>
        <translation>受注を変更(&amp;H)…</translation>
    </message>
    <message>
        <source>&amp;Add lines…</source>
        <translation>明細を追加(&amp;A)…</translation>
    </message>
    <message>
        <source>Cancel &amp;order…</source>
        <translation>受注をキャンセル(&amp;O)…</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>出荷可能</translation>
    </message>
    <message>
        <source>Waiting, overdue</source>
        <translation>入荷待ち（遅延）</translation>
    </message>
    <message>
        <source>Waiting, %1</source>
        <translation>入荷待ち（%1）</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>欠品</translation>
    </message>
    <message>
        <source>On the shelf</source>
        <translation>倉庫内</translation>
    </message>
    <message>
        <source>Due %1</source>
        <translation>%1 入荷予定</translation>
    </message>
    <message>
        <source>Urgent</source>
        <translation>至急</translation>
    </message>
    <message>
        <source>%1 × %2 in order %3</source>
        <translation>受注 %3 の %1 × %2</translation>
    </message>
    <message>
        <source>%1, late</source>
        <translation>%1、納期遅れ</translation>
    </message>
    <message>
        <source>Search by order or customer</source>
        <translation>受注、得意先で検索</translation>
    </message>
    <message>
        <source>No orders yet</source>
        <translation>受注はまだありません</translation>
    </message>
    <message>
        <source>Import a file of orders, or enter one by hand. Each line gets a batch at once.</source>
        <translation>受注ファイルをインポートするか、手動で登録してください。各明細にすぐバッチが引き当てられます。</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>明細</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>All orders</source>
        <translation>すべての受注</translation>
    </message>
    <message>
        <source>Open orders</source>
        <translation>未完了の受注</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>入荷待ち</translation>
    </message>
    <message>
        <source>Later than needed</source>
        <translation>希望納期超過</translation>
    </message>
    <message>
        <source>Rebalance…</source>
        <translation>引当最適化…</translation>
    </message>
    <message>
        <source>Add batch…</source>
        <translation>バッチを追加…</translation>
    </message>
    <message>
        <source>Product settings…</source>
        <translation>商品設定…</translation>
    </message>
    <message>
        <source>Explanation</source>
        <translation>説明</translation>
    </message>
    <message>
        <source>Finding out…</source>
        <translation>確認中…</translation>
    </message>
    <message>
        <source>Why this line is where it is</source>
        <translation>この明細の引当の理由</translation>
    </message>
    <message>
        <source>Supply and demand</source>
        <translation>需給</translation>
    </message>
    <message>
        <source>Find &amp;anything…</source>
        <translation>すべてを検索(&amp;A)…</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Nothing to buy</source>
        <translation>発注が必要なものはありません</translation>
    </message>
    <message>
        <source>Every order line has stock, here or on its way.</source>
        <translation>すべての明細に、倉庫内または輸送中の在庫があります。</translation>
    </message>
    <message>
        <source>Shortages</source>
        <translation>欠品</translation>
    </message>
    <message>
        <source>Search by SKU, name or barcode</source>
        <translation>SKU、商品名、バーコードで検索</translation>
    </message>
    <message>
        <source>To buy</source>
        <translation>要発注数</translation>
    </message>
    <message>
        <source>All shortages</source>
        <translation>すべての欠品</translation>
    </message>
    <message>
        <source>Needed by a date</source>
        <translation>希望納期あり</translation>
    </message>
    <message>
        <source>Lines of this product may be split, so its free stock counts.</source>
        <translation>この商品の明細は分割できるため、空き在庫も計算に含めています。</translation>
    </message>
    <message>
        <source>Buy %1</source>
        <translation>要発注 %1</translation>
    </message>
    <message>
        <source>&amp;Add the batch bought…</source>
        <translation>発注したバッチを追加(&amp;A)…</translation>
    </message>
    <message>
        <source>Go to the &amp;product</source>
        <translation>商品を表示(&amp;P)</translation>
    </message>
    <message>
        <source>Product settings</source>
        <translation>商品設定</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>商品名(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Barcodes</source>
        <translation>バーコード(&amp;B)</translation>
    </message>
    <message>
        <source>Put a comma between several.</source>
        <translation>複数ある場合はカンマ (,) で区切ります。</translation>
    </message>
    <message>
        <source>Order &amp;limit</source>
        <translation>受注上限(&amp;L)</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>上限なし</translation>
    </message>
    <message>
        <source>The most that one line may ask for.</source>
        <translation>1 明細あたりの数量の上限。</translation>
    </message>
    <message>
        <source>&amp;Split a line that no single batch can take</source>
        <translation>1 つのバッチで引当できない明細を分割(&amp;S)</translation>
    </message>
    <message>
        <source>Splitting</source>
        <translation>分割</translation>
    </message>
    <message numerus="yes">
        <source>For %Ln product(s)</source>
        <translation>
            <numerusform>対象: 商品 %Ln 件</numerusform>
        </translation>
    </message>
    <message>
        <source>Leave as it is</source>
        <translation>変更しない</translation>
    </message>
    <message>
        <source>&amp;Splitting</source>
        <translation>分割(&amp;S)</translation>
    </message>
    <message>
        <source>Split a line that no single batch can take</source>
        <translation>1 つのバッチで引当できない明細を分割</translation>
    </message>
    <message>
        <source>Keep lines whole</source>
        <translation>明細を分割しない</translation>
    </message>
    <message>
        <source>Set a limit</source>
        <translation>上限を設定</translation>
    </message>
    <message>
        <source>&amp;Units per line</source>
        <translation>1 明細あたりの数量(&amp;U)</translation>
    </message>
    <message>
        <source>Repacks the open lines of every product.</source>
        <translation>すべての商品について、未完了の明細の引当を組み直します。</translation>
    </message>
    <message>
        <source>Repacks the open lines of %1.</source>
        <translation>%1 について、未完了の明細の引当を組み直します。</translation>
    </message>
    <message numerus="yes">
        <source>Repacks the open lines of %Ln product(s).</source>
        <translation>
            <numerusform>商品 %Ln 件について、未完了の明細の引当を組み直します。</numerusform>
        </translation>
    </message>
    <message>
        <source>That can fill backorders and bring promises forward. No line goes short, and those being picked or placed by hand stay.</source>
        <translation>バックオーダーの解消や回答納期の前倒しができる場合があります。欠品になる明細はなく、ピッキング中や手動で引き当てた明細は動きません。</translation>
    </message>
    <message>
        <source>Rebalance</source>
        <translation>引当最適化</translation>
    </message>
    <message>
        <source>&amp;Rebalance all products…</source>
        <translation>全商品の引当最適化(&amp;R)…</translation>
    </message>
    <message>
        <source>Product &amp;settings…</source>
        <translation>商品設定(&amp;S)…</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>&amp;Rebalance…</source>
        <translation>引当最適化(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Add a batch of this product…</source>
        <translation>この商品のバッチを追加(&amp;A)…</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>許可</translation>
    </message>
    <message>
        <source>Products</source>
        <translation>商品</translation>
    </message>
    <message>
        <source>No products yet</source>
        <translation>商品はまだありません</translation>
    </message>
    <message>
        <source>In warehouse</source>
        <translation>倉庫内</translation>
    </message>
    <message>
        <source>Order limit</source>
        <translation>受注上限</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>すべての商品</translation>
    </message>
    <message>
        <source>Sold out</source>
        <translation>完売</translation>
    </message>
    <message>
        <source>%1 available</source>
        <translation>引当可能数 %1</translation>
    </message>
    <message>
        <source>Views of the product</source>
        <translation>商品の表示切替</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>テーマ(&amp;T)</translation>
    </message>
    <message>
        <source>The &amp;system&apos;s theme</source>
        <translation>システムのテーマ(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Light theme</source>
        <translation>ライトテーマ(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>ダークテーマ(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>言語(&amp;L)</translation>
    </message>
    <message>
        <source>The &amp;system&apos;s language</source>
        <translation>システムの言語(&amp;S)</translation>
    </message>
    <message>
        <source>E&amp;xport table…</source>
        <translation>表をエクスポート(&amp;X)…</translation>
    </message>
    <message>
        <source>&amp;Search this table</source>
        <translation>この表を検索(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Refresh</source>
        <translation>更新(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>Ro&amp;les…</source>
        <translation>ロール(&amp;L)…</translation>
    </message>
    <message>
        <source>Receive…</source>
        <translation>入荷…</translation>
    </message>
    <message>
        <source>Move ETA…</source>
        <translation>入荷予定日を変更…</translation>
    </message>
    <message>
        <source>Labels…</source>
        <translation>ラベル…</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>棚戻し</translation>
    </message>
    <message>
        <source>Pick…</source>
        <translation>ピッキング…</translation>
    </message>
    <message>
        <source>Dispatch…</source>
        <translation>出荷…</translation>
    </message>
    <message>
        <source>Print packing slip…</source>
        <translation>納品書を印刷…</translation>
    </message>
    <message>
        <source>Save packing slip as PDF…</source>
        <translation>納品書を PDF で保存…</translation>
    </message>
    <message>
        <source>Receive its shipment…</source>
        <translation>この入荷便を入荷…</translation>
    </message>
    <message>
        <source>Count…</source>
        <translation>棚卸…</translation>
    </message>
    <message>
        <source>Move to another location…</source>
        <translation>ロケーションを移動…</translation>
    </message>
    <message>
        <source>Hold…</source>
        <translation>保留…</translation>
    </message>
    <message>
        <source>Release…</source>
        <translation>保留解除…</translation>
    </message>
    <message>
        <source>Pick list %1</source>
        <translation>ピッキングリスト %1</translation>
    </message>
    <message>
        <source>Pick list</source>
        <translation>ピッキングリスト</translation>
    </message>
    <message>
        <source>Packing slip %1</source>
        <translation>納品書 %1</translation>
    </message>
    <message>
        <source>Labels %1</source>
        <translation>ラベル %1</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>PDF で保存</translation>
    </message>
    <message>
        <source>PDF file (*.pdf)</source>
        <translation>PDF ファイル (*.pdf)</translation>
    </message>
    <message>
        <source>Sent to the printer: %1.</source>
        <translation>プリンターに送信しました: %1。</translation>
    </message>
    <message>
        <source>The printer did not take it: %1.</source>
        <translation>プリンターが受け付けませんでした: %1。</translation>
    </message>
    <message>
        <source>Nothing of order %1 has been dispatched yet.</source>
        <translation>受注 %1 はまだ何も出荷されていません。</translation>
    </message>
    <message numerus="yes">
        <source>Labels for %Ln batch(es)</source>
        <translation>
            <numerusform>バッチ %Ln 件のラベル</numerusform>
        </translation>
    </message>
    <message>
        <source>P&amp;aper</source>
        <translation>用紙(&amp;A)</translation>
    </message>
    <message>
        <source>Already &amp;used on the first sheet</source>
        <translation>1 枚目の使用済みラベル数(&amp;U)</translation>
    </message>
    <message>
        <source>A4 sheet, 14 labels of 99.1 × 38.1 mm</source>
        <translation>A4 シート、14 面（99.1 × 38.1 mm）</translation>
    </message>
    <message>
        <source>Roll, 100 × 50 mm</source>
        <translation>ロール紙、100 × 50 mm</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>印刷(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>PDF で保存(&amp;S)…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Product %1</source>
        <translation>商品 %1</translation>
    </message>
    <message>
        <source>Shipment due %1</source>
        <translation>%1 入荷予定の入荷便</translation>
    </message>
    <message numerus="yes">
        <source>“%1” has %Ln other match(es).</source>
        <translation>
            <numerusform>「%1」に該当するものがほかに %Ln 件あります。</numerusform>
        </translation>
    </message>
    <message>
        <source>Search reference, SKU or lot</source>
        <translation>参照番号、SKU、ロットで検索</translation>
    </message>
    <message>
        <source>Nothing is on its way</source>
        <translation>輸送中のものはありません</translation>
    </message>
    <message>
        <source>A batch with an ETA is listed here until it is received.</source>
        <translation>入荷予定日のあるバッチは、入荷するまでここに表示されます。</translation>
    </message>
    <message>
        <source>Shipment</source>
        <translation>入荷便</translation>
    </message>
    <message>
        <source>All</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>Due today</source>
        <translation>本日入荷予定</translation>
    </message>
    <message>
        <source>Within a week</source>
        <translation>1 週間以内</translation>
    </message>
    <message>
        <source>Search SKU or lot</source>
        <translation>SKU、ロットで検索</translation>
    </message>
    <message>
        <source>Due on %1</source>
        <translation>%1 入荷予定</translation>
    </message>
    <message>
        <source>Batch %1 of %2.</source>
        <translation>%2 のバッチ %1。</translation>
    </message>
    <message>
        <source>Type the number, or scan each item.</source>
        <translation>数量を入力するか、商品を 1 つずつスキャンしてください。</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>棚卸</translation>
    </message>
    <message>
        <source>Save count</source>
        <translation>棚卸を保存</translation>
    </message>
    <message>
        <source>&amp;On the shelf</source>
        <translation>実数(&amp;O)</translation>
    </message>
    <message>
        <source>%1 expected, with anything picked but not yet dispatched.</source>
        <translation>帳簿上の数量は %1 です（ピッキング済みで未出荷の分を含む）。</translation>
    </message>
    <message>
        <source>&amp;Reason</source>
        <translation>理由(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Note</source>
        <translation>メモ(&amp;N)</translation>
    </message>
    <message>
        <source>Move ETA</source>
        <translation>入荷予定日を変更</translation>
    </message>
    <message>
        <source>All of shipment %1 that is due on %2.</source>
        <translation>入荷便 %1 のうち、%2 入荷予定のすべて。</translation>
    </message>
    <message>
        <source>New &amp;ETA</source>
        <translation>新しい入荷予定日(&amp;E)</translation>
    </message>
    <message>
        <source>It gives up its lines, and takes none until it is released.</source>
        <translation>明細の引当が解除され、保留解除まで引当できなくなります。</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>保留</translation>
    </message>
    <message>
        <source>It is held for this reason: %1</source>
        <translation>保留の理由: %1</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>保留解除</translation>
    </message>
    <message>
        <source>Try &amp;sample data</source>
        <translation>サンプルデータを試す(&amp;S)</translation>
    </message>
    <message>
        <source>Welcome</source>
        <translation>ようこそ</translation>
    </message>
    <message>
        <source>This is sample data. Try anything: your own warehouse is not affected.</source>
        <translation>これはサンプルデータです。ご自分の倉庫には影響しませんので、自由にお試しください。</translation>
    </message>
    <message>
        <source>Start it afresh</source>
        <translation>初期状態に戻す</translation>
    </message>
    <message>
        <source>Back to my warehouse</source>
        <translation>自分の倉庫に戻る</translation>
    </message>
    <message>
        <source>%1 left of %2</source>
        <extracomment>What is left of a batch, and its whole quantity.</extracomment>
        <translation>残 %1 / %2</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>引当不可</translation>
    </message>
    <message>
        <source>Delays</source>
        <translation>納期遅れあり</translation>
    </message>
    <message>
        <source>Lines delayed</source>
        <translation>納期が遅れた明細</translation>
    </message>
    <message>
        <source>Search delayed lines</source>
        <translation>納期が遅れた明細を検索</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>変更前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>変更後</translation>
    </message>
    <message>
        <source>All delays</source>
        <translation>すべての遅れ</translation>
    </message>
    <message>
        <source>Promised later</source>
        <translation>納期が遅延</translation>
    </message>
    <message>
        <source>Went short</source>
        <translation>欠品になった</translation>
    </message>
    <message>
        <source>Backorder unknown SKUs</source>
        <translation>不明な SKU をバックオーダーにする</translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s) name a SKU that the warehouse has never had. Import its stock first, correct the marked cell, or enter it as a backorder.</source>
        <translation>
            <numerusform>%Ln 行に、この倉庫に未登録の SKU があります。先に在庫をインポートするか、印の付いたセルを修正するか、バックオーダーとして登録してください。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 stops waiting for stock. The line stays on record.</source>
        <translation>%1 の入荷待ちを取り消します。明細は記録に残ります。</translation>
    </message>
    <message>
        <source>%1 on backorder</source>
        <translation>バックオーダー %1</translation>
    </message>
    <message>
        <source>Could not write %1.</source>
        <translation>%1 に書き込めませんでした。</translation>
    </message>
    <message>
        <source>Backorders take it first. Lines that moved to other batches stay there until you rebalance the product.</source>
        <translation>まずバックオーダーに引き当てます。他のバッチに移った明細は、引当最適化を行うまでそのままです。</translation>
    </message>
    <message>
        <source>Upgrading the warehouse for this version of Allot… %1%</source>
        <translation>倉庫をこのバージョンの Allot 用にアップグレード中… %1%</translation>
    </message>
    <message numerus="yes">
        <source>%Ln order(s) just became ready: %1</source>
        <translation>
            <numerusform>受注 %Ln 件が出荷可能になりました: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Pick %Ln order(s)…</source>
        <translation>
            <numerusform>受注 %Ln 件をピッキング…</numerusform>
        </translation>
    </message>
    <message>
        <source>Its location is %1.</source>
        <translation>ロケーションは %1 です。</translation>
    </message>
    <message>
        <source>Warehouse &amp;settings…</source>
        <translation>倉庫の設定(&amp;S)…</translation>
    </message>
    <message>
        <source>Dispatches</source>
        <translation>出荷</translation>
    </message>
    <message>
        <source>Search by order, customer, tracking or SKU</source>
        <translation>受注、得意先、追跡番号、SKU で検索</translation>
    </message>
    <message>
        <source>Nothing has left yet</source>
        <translation>出荷はまだありません</translation>
    </message>
    <message>
        <source>Select an order and press F8. Each dispatch is kept here, with its packing slip.</source>
        <translation>受注を選んで F8 を押してください。出荷は納品書とともにここに残ります。</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>番号</translation>
    </message>
    <message>
        <source>Ship to</source>
        <translation>届け先</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>配送業者</translation>
    </message>
    <message>
        <source>Tracking</source>
        <translation>追跡番号</translation>
    </message>
    <message>
        <source>Goods dispatched</source>
        <translation>出荷した商品</translation>
    </message>
    <message>
        <source>Search goods</source>
        <translation>商品を検索</translation>
    </message>
    <message>
        <source>The order has since been renamed to %1.</source>
        <translation>この受注の番号は、その後 %1 に変更されました。</translation>
    </message>
    <message>
        <source>Dispatch no. %1</source>
        <translation>出荷番号 %1</translation>
    </message>
    <message>
        <source>Print slip</source>
        <translation>納品書を印刷</translation>
    </message>
    <message>
        <source>Search by order, SKU, product, batch or user</source>
        <translation>受注、SKU、商品、バッチ、ユーザーで検索</translation>
    </message>
    <message>
        <source>Go to what it changed</source>
        <translation>変更した対象へ</translation>
    </message>
    <message>
        <source>Open the settings…</source>
        <translation>設定を開く…</translation>
    </message>
    <message>
        <source>Contact</source>
        <translation>連絡先</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>備考</translation>
    </message>
    <message>
        <source>Rename order</source>
        <translation>受注番号を変更</translation>
    </message>
    <message>
        <source>Order %1 keeps its lines and their stock. Its past dispatches keep the id that was on their slips.</source>
        <translation>受注 %1 の明細と引当はそのままです。過去の出荷には、納品書に記載した番号が残ります。</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>変更</translation>
    </message>
    <message>
        <source>&amp;New id</source>
        <translation>新しい番号(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Rename order…</source>
        <translation>受注番号を変更(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Ship to</source>
        <translation>届け先(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Phone</source>
        <translation>電話(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Mail</source>
        <translation>メール(&amp;M)</translation>
    </message>
    <message>
        <source>No&amp;te, printed on the packing slip</source>
        <translation>備考（納品書に印刷）(&amp;T)</translation>
    </message>
    <message>
        <source>Entered</source>
        <translation>登録日時</translation>
    </message>
    <message>
        <source>Dispatch %1 has been undone, so it has no slip.</source>
        <translation>出荷 %1 は元に戻されたため、納品書はありません。</translation>
    </message>
    <message>
        <source>Advised %1, counted %2</source>
        <translation>予定 %1、検数 %2</translation>
    </message>
    <message>
        <source>Was %1, now %2</source>
        <translation>%1 から %2 に</translation>
    </message>
    <message>
        <source>Reversed</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>開始残高</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>入荷</translation>
    </message>
    <message>
        <source>Relocated</source>
        <translation>移動</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>検数</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>What was there when the ledger began</source>
        <translation>入出庫記録の開始時にあった在庫</translation>
    </message>
    <message>
        <source>%1 to another location</source>
        <translation>%1 を別のロケーションへ</translation>
    </message>
    <message>
        <source>Stock card</source>
        <translation>在庫台帳</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>None of this product has come into the warehouse yet.</source>
        <translation>この商品はまだ入庫していません。</translation>
    </message>
    <message>
        <source>In/out</source>
        <translation>増減</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>残高</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>入荷</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>棚卸</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>移動</translation>
    </message>
    <message>
        <source>Stock over time</source>
        <translation>在庫の推移</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>在庫</translation>
    </message>
    <message>
        <source>Search by product, batch or location</source>
        <translation>商品、バッチ、ロケーションで検索</translation>
    </message>
    <message>
        <source>No stock on that day</source>
        <translation>その日の在庫はありません</translation>
    </message>
    <message>
        <source>Stock in transit is not listed.</source>
        <translation>輸送中の在庫は含まれません。</translation>
    </message>
    <message>
        <source>At the end of</source>
        <translation>基準日（終了時点）</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>今日</translation>
    </message>
    <message>
        <source>That day has not come yet</source>
        <translation>その日はまだ来ていません</translation>
    </message>
    <message>
        <source>Choose today, or an earlier day.</source>
        <translation>今日以前の日を選んでください。</translation>
    </message>
    <message>
        <source>The stock of that day is not known</source>
        <translation>その日の在庫は不明です</translation>
    </message>
    <message>
        <source>This warehouse&apos;s ledger begins on %1. Choose that day, or a later one.</source>
        <translation>この倉庫の入出庫記録は %1 から始まります。その日以降を選んでください。</translation>
    </message>
    <message>
        <source>Stock on a day</source>
        <translation>指定日の在庫</translation>
    </message>
    <message>
        <source>Stock on a &amp;day</source>
        <translation>指定日の在庫(&amp;D)</translation>
    </message>
    <message>
        <source>Send now</source>
        <translation>要出荷</translation>
    </message>
    <message>
        <source>Too late</source>
        <translation>納期遅れ</translation>
    </message>
    <message>
        <source>Short-dated</source>
        <translation>期限不足</translation>
    </message>
    <message>
        <source>%1 changed while it was being picked</source>
        <translation>%1 はピッキング中に変更されました</translation>
    </message>
    <message numerus="yes">
        <source>%1 in %2 cannot be sent: %Ln order(s)</source>
        <extracomment>A SKU and a batch&apos;s reference.</extracomment>
        <translation>
            <numerusform>%2 の %1 は出荷できません：注文 %Ln 件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Ready, and past the day needed: %Ln order(s)</source>
        <translation>
            <numerusform>出荷可能で納期超過：注文 %Ln 件</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is overdue</source>
        <translation>%1 の入荷が遅れています</translation>
    </message>
    <message numerus="yes">
        <source>%1 is overdue: %Ln order(s)</source>
        <translation>
            <numerusform>%1 の入荷が遅れています：注文 %Ln 件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 is short: %Ln urgent order(s)</source>
        <translation>
            <numerusform>%1 が欠品：至急の注文 %Ln 件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 comes later than needed: %Ln order(s)</source>
        <translation>
            <numerusform>%1 は納期に間に合いません：注文 %Ln 件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 in %2 will not last: %Ln order(s)</source>
        <extracomment>A SKU and a batch&apos;s reference.</extracomment>
        <translation>
            <numerusform>%2 の %1 は期限が足りません：注文 %Ln 件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stock is short: %Ln order(s)</source>
        <translation>
            <numerusform>在庫不足：注文 %Ln 件</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in %2 is good until %3</source>
        <extracomment>A SKU, a batch&apos;s reference and a date.</extracomment>
        <translation>%2 の %1 の期限は %3 です</translation>
    </message>
    <message>
        <source>These lines moved or changed while they were being picked. Check what was taken from the shelf, then put the order back and pick it again.</source>
        <translation>これらの明細はピッキング中に移動または変更されました。棚から取った物を確認し、注文を棚戻ししてからピッキングし直してください。</translation>
    </message>
    <message>
        <source>This batch is only good until %1, so these lines cannot be dispatched. Move them to good stock, or buy more.</source>
        <translation>このバッチの期限は %1 のため、これらの明細は出荷できません。有効な在庫に移すか、追加で仕入れてください。</translation>
    </message>
    <message>
        <source>All that these orders need is on the shelf. Pick and dispatch them.</source>
        <translation>これらの注文に必要な物はすべて棚にあります。ピッキングして出荷してください。</translation>
    </message>
    <message>
        <source>These lines get stock as soon as there is some. Shortages says what to buy, and what would complete the most orders.</source>
        <translation>在庫ができ次第、これらの明細に引き当てます。何を仕入れるべきか、どれで最も多くの注文が揃うかは「欠品」に表示されます。</translation>
    </message>
    <message>
        <source>This shipment is due on %1, after these lines are needed. Ask the supplier for an earlier day, or tell the customers.</source>
        <translation>この入荷便の予定日は %1 で、これらの明細の納期より後です。仕入先に前倒しを依頼するか、顧客に連絡してください。</translation>
    </message>
    <message>
        <source>This batch is only good until %1, which is too soon for the day on which these lines are needed. Send them early, or move them to a batch that lasts.</source>
        <translation>このバッチの期限は %1 で、これらの明細の納期に対して短すぎます。早めに出荷するか、期限の長いバッチに移してください。</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>A part of a line, and all of it.</extracomment>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Release %1…</source>
        <translation>%1 の保留を解除…</translation>
    </message>
    <message>
        <source>Add to %1…</source>
        <translation>%1 に追加…</translation>
    </message>
    <message>
        <source>Flexible rule…</source>
        <translation>柔軟ルール…</translation>
    </message>
    <message>
        <source>Plan…</source>
        <translation>計画…</translation>
    </message>
    <message>
        <source>P&amp;lan for the most orders on time…</source>
        <translation>納期内の注文を最大にする計画(&amp;L)…</translation>
    </message>
    <message>
        <source>Flexible rule</source>
        <translation>柔軟ルール</translation>
    </message>
    <message>
        <source>A line takes stock from several batches, keeps what there is while it waits for the rest, and gives way to an earlier need if it can wait. This holds for every desk, and can be changed in the warehouse settings.</source>
        <translation>明細は複数のバッチから引き当て、残りを待つ間もある分は確保し、待てる場合は急ぐ注文に譲ります。すべての端末に適用され、倉庫の設定で変更できます。</translation>
    </message>
    <message>
        <source>Use the flexible rule</source>
        <translation>柔軟ルールを使う</translation>
    </message>
    <message>
        <source>Orders completed</source>
        <translation>揃う注文数</translation>
    </message>
    <message>
        <source>These lines cannot use the free stock. Select one and ask Why? to see what would let it.</source>
        <translation>これらの明細は空き在庫を使えません。明細を選んで理由を表示すると、使えるようにする方法がわかります。</translation>
    </message>
    <message>
        <source>As the warehouse</source>
        <translation>倉庫の設定に従う</translation>
    </message>
    <message>
        <source>Flexible: from several batches</source>
        <translation>柔軟：複数のバッチから</translation>
    </message>
    <message>
        <source>Whole: each line from one batch</source>
        <translation>一括：明細ごとに 1 つのバッチから</translation>
    </message>
    <message>
        <source>For how long stock must still be good once the customer has it.</source>
        <translation>顧客に届いてから在庫が有効でなければならない日数。</translation>
    </message>
    <message>
        <source>Shelf life in &amp;days</source>
        <translation>必要な残存日数(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Rule</source>
        <translation>ルール(&amp;R)</translation>
    </message>
    <message>
        <source>Recount</source>
        <translation>再棚卸</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>返品</translation>
    </message>
    <message>
        <source>Count %1 in %2 again</source>
        <translation>%2 の %1 を再棚卸</translation>
    </message>
    <message>
        <source>%1 in %2 came back, and is held</source>
        <translation>%2 の %1 が返品され、保留中です</translation>
    </message>
    <message>
        <source>A picker found less than the books said, or a dispatch was reversed after a count. Count the batch, with anything that is picked but has not left.</source>
        <translation>ピッキング時に帳簿より少なかったか、棚卸の後で出荷が取り消されました。ピッキング済みで未出荷の分も含めて、バッチを数えてください。</translation>
    </message>
    <message>
        <source>Look at the goods, then restock or scrap them. If only some are good, count those first.</source>
        <translation>商品を確認し、在庫に戻すか廃棄してください。一部だけが良品の場合は、先にその数を棚卸してください。</translation>
    </message>
    <message>
        <source>This dispatch was undone or reversed: its goods did not leave.</source>
        <translation>この出荷は元に戻されたか取り消されました。商品は出荷されていません。</translation>
    </message>
    <message>
        <source>No order is ready.</source>
        <translation>出荷可能な注文はありません。</translation>
    </message>
    <message>
        <source>&amp;Dispatch all that is ready…</source>
        <translation>出荷可能な注文をすべて出荷(&amp;D)…</translation>
    </message>
    <message>
        <source>Packing &amp;bench…</source>
        <translation>梱包台(&amp;B)…</translation>
    </message>
    <message>
        <source>Dispatch some of the line…</source>
        <translation>明細の一部を出荷…</translation>
    </message>
    <message>
        <source>Pick put down</source>
        <translation>ピッキング中断</translation>
    </message>
    <message>
        <source>Picking: %1</source>
        <translation>ピッキング中: %1</translation>
    </message>
    <message>
        <source>There is no other good stock of %1 on the shelves.</source>
        <translation>棚には %1 の使用可能な在庫がほかにありません。</translation>
    </message>
    <message>
        <source>What you take of %1 is what is booked. Other orders make room.</source>
        <translation>実際に取った %1 がそのまま記録されます。他の注文は引当が調整されます。</translation>
    </message>
    <message>
        <source>Pick from another batch</source>
        <translation>別のバッチからピッキング</translation>
    </message>
    <message>
        <source>Book the pick</source>
        <translation>ピッキングを記録</translation>
    </message>
    <message>
        <source>&amp;Batch</source>
        <translation>バッチ(&amp;B)</translation>
    </message>
    <message>
        <source>No ready order is waiting to be picked.</source>
        <translation>ピッキング待ちの出荷可能な注文はありません。</translation>
    </message>
    <message>
        <source>&amp;Pick all that is ready…</source>
        <translation>出荷可能な注文をすべてピッキング(&amp;P)…</translation>
    </message>
    <message>
        <source>Packing slips</source>
        <translation>納品書</translation>
    </message>
    <message>
        <source>Recall list</source>
        <translation>リコールリスト</translation>
    </message>
    <message>
        <source>None of it has left.</source>
        <translation>まだ出荷されていません。</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>電話</translation>
    </message>
    <message>
        <source>Mail</source>
        <translation>メール</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>出荷数</translation>
    </message>
    <message>
        <source>Still has</source>
        <translation>顧客の手元</translation>
    </message>
    <message>
        <source>Who has lot %2 of %1</source>
        <translation>%1 のロット %2 の出荷先</translation>
    </message>
    <message>
        <source>Who has batch %2 of %1</source>
        <translation>%1 のバッチ %2 の出荷先</translation>
    </message>
    <message>
        <source>Book a return…</source>
        <translation>返品を記録…</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>返品</translation>
    </message>
    <message>
        <source>Scrap</source>
        <translation>廃棄</translation>
    </message>
    <message>
        <source>%1 of %2 in batch %3 are written off as damaged.</source>
        <translation>バッチ %3 の %2 を %1、破損として除却します。</translation>
    </message>
    <message>
        <source>It did not leave…</source>
        <translation>実際には未出荷…</translation>
    </message>
    <message>
        <source>Recall list…</source>
        <translation>リコールリスト…</translation>
    </message>
    <message>
        <source>Restock</source>
        <translation>在庫に戻す</translation>
    </message>
    <message>
        <source>Scrap…</source>
        <translation>廃棄…</translation>
    </message>
    <message>
        <source>Return from %1</source>
        <translation>%1 の返品</translation>
    </message>
    <message>
        <source>The goods come back with their lot. They are held until someone restocks or scraps them.</source>
        <translation>商品は元のロットのまま戻ります。在庫に戻すか廃棄するまで保留されます。</translation>
    </message>
    <message>
        <source>Book the return</source>
        <translation>返品を記録</translation>
    </message>
    <message>
        <source>&amp;Goods</source>
        <translation>商品(&amp;G)</translation>
    </message>
    <message>
        <source>Where they left from</source>
        <translation>出荷元のロケーション</translation>
    </message>
    <message>
        <source>They can be &amp;sold again at once</source>
        <translation>すぐに再販売できる(&amp;S)</translation>
    </message>
    <message>
        <source>Send a re&amp;placement on the same order</source>
        <translation>同じ注文で代替品を送る(&amp;P)</translation>
    </message>
    <message>
        <source>All of it has come back already.</source>
        <translation>すでにすべて返品されています。</translation>
    </message>
    <message>
        <source>Reverse dispatch no. %1</source>
        <translation>出荷 No. %1 を取り消す</translation>
    </message>
    <message>
        <source>For goods that were booked, but did not leave. They are stock again, and order %1 is owed them.</source>
        <translation>記録済みでも実際には出荷されなかった商品に使います。商品は在庫に戻り、注文 %1 は未出荷になります。</translation>
    </message>
    <message>
        <source>Reverse it</source>
        <translation>取り消す</translation>
    </message>
    <message>
        <source>Location labels</source>
        <translation>ロケーションラベル</translation>
    </message>
    <message>
        <source>Stocktake %1</source>
        <translation>棚卸 %1</translation>
    </message>
    <message>
        <source>Purchase order %1</source>
        <translation>発注書 %1</translation>
    </message>
    <message>
        <source>Location %1</source>
        <translation>ロケーション %1</translation>
    </message>
    <message>
        <source>Reorder point</source>
        <translation>発注点</translation>
    </message>
    <message>
        <source>Order up to</source>
        <translation>補充上限</translation>
    </message>
    <message>
        <source>Lead time in days</source>
        <translation>リードタイム（日）</translation>
    </message>
    <message>
        <source>Use free stock</source>
        <translation>空き在庫を使う</translation>
    </message>
    <message>
        <source>%1 gets the flexible rule, under which a line takes from several batches.</source>
        <translation>%1 は柔軟ルールになり、1 つの明細が複数のバッチから引き当てられます。</translation>
    </message>
    <message>
        <source>Order…</source>
        <translation>発注…</translation>
    </message>
    <message>
        <source>Use free stock…</source>
        <translation>空き在庫を使う…</translation>
    </message>
    <message>
        <source>Packs and buying…</source>
        <translation>荷姿と仕入…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln product(s) fell below the reorder point.</source>
        <translation>
            <numerusform>%Ln 件の商品が発注点を下回りました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Buying</source>
        <translation>仕入</translation>
    </message>
    <message>
        <source>Purchase order</source>
        <translation>発注書</translation>
    </message>
    <message>
        <source>Order the products that have no supplier</source>
        <translation>仕入先のない商品を発注</translation>
    </message>
    <message>
        <source>Order from %1</source>
        <translation>%1 に発注</translation>
    </message>
    <message>
        <source>Send this to the supplier. “Ordered” then enters it as a shipment.</source>
        <translation>これを仕入先に送ってください。「発注済み」で入荷便として登録されます。</translation>
    </message>
    <message>
        <source>&amp;Ordered</source>
        <translation>発注済み(&amp;O)</translation>
    </message>
    <message>
        <source>Search by supplier or product</source>
        <translation>仕入先または商品で検索</translation>
    </message>
    <message>
        <source>A product is listed here when it is short, or below the reorder point that you give it.</source>
        <translation>不足している商品や、設定した発注点を下回った商品がここに表示されます。</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>仕入先</translation>
    </message>
    <message>
        <source>In packs</source>
        <translation>荷姿</translation>
    </message>
    <message>
        <source>Order by</source>
        <translation>発注期限</translation>
    </message>
    <message>
        <source>To order today</source>
        <translation>本日発注</translation>
    </message>
    <message>
        <source>Location labels…</source>
        <translation>ロケーションラベル…</translation>
    </message>
    <message>
        <source>&amp;Copies of each</source>
        <translation>各部数(&amp;C)</translation>
    </message>
    <message numerus="yes">
        <source>Labels for %Ln location(s)</source>
        <translation>
            <numerusform>%Ln か所のロケーションのラベル</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>単位(&amp;U)</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>個</translation>
    </message>
    <message>
        <source>The least that can be sold, such as g or cm.</source>
        <translation>g や cm など、販売できる最小の単位。</translation>
    </message>
    <message>
        <source>&amp;Packs</source>
        <translation>荷姿(&amp;P)</translation>
    </message>
    <message>
        <source>Such as box=24, pallet=960. A barcode follows a colon.</source>
        <translation>例：箱=24, パレット=960。バーコードはコロンの後に続けます。</translation>
    </message>
    <message>
        <source>Supp&amp;lier</source>
        <translation>仕入先(&amp;L)</translation>
    </message>
    <message>
        <source>Lead time in &amp;days</source>
        <translation>リードタイム（日）(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Reorder point</source>
        <translation>発注点(&amp;R)</translation>
    </message>
    <message>
        <source>Buy once less than this will be left.</source>
        <translation>残りがこれを下回る見込みになったら発注します。</translation>
    </message>
    <message>
        <source>&amp;Order up to</source>
        <translation>補充上限(&amp;O)</translation>
    </message>
    <message>
        <source>Then buy up to this level.</source>
        <translation>その際、この数量まで補充します。</translation>
    </message>
    <message>
        <source>New product</source>
        <translation>新しい商品</translation>
    </message>
    <message>
        <source>Only the SKU is needed.</source>
        <translation>必須なのは SKU だけです。</translation>
    </message>
    <message>
        <source>Add product</source>
        <translation>商品を追加</translation>
    </message>
    <message>
        <source>Packs and buying</source>
        <translation>荷姿と仕入</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>%1 の名前を変更</translation>
    </message>
    <message>
        <source>The old SKU will still find it, in files and scans.</source>
        <translation>古い SKU もファイルやスキャンで引き続き使えます。</translation>
    </message>
    <message>
        <source>New &amp;product…</source>
        <translation>新しい商品(&amp;P)…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>名前を変更…</translation>
    </message>
    <message>
        <source>Retire</source>
        <translation>廃番にする</translation>
    </message>
    <message>
        <source>Bring back</source>
        <translation>廃番を取り消す</translation>
    </message>
    <message>
        <source>Add one, or let it appear with its first batch.</source>
        <translation>追加するか、最初のバッチとともに登録されるのを待ちます。</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>単位</translation>
    </message>
    <message>
        <source>Retired</source>
        <translation>廃番</translation>
    </message>
    <message>
        <source>Packs</source>
        <translation>荷姿</translation>
    </message>
    <message>
        <source>&amp;Receive without advice…</source>
        <translation>入荷予定なしで入荷(&amp;R)…</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln more</source>
        <translation>
            <numerusform>%1 ほか %Ln 件</numerusform>
        </translation>
    </message>
    <message>
        <source>Move…</source>
        <translation>移動…</translation>
    </message>
    <message>
        <source>&amp;Move stock…</source>
        <translation>在庫を移動(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;Hold a lot…</source>
        <translation>ロットを保留(&amp;H)…</translation>
    </message>
    <message>
        <source>Re&amp;lease a lot…</source>
        <translation>ロットの保留を解除(&amp;L)…</translation>
    </message>
    <message>
        <source>The whole batch</source>
        <translation>バッチ全体</translation>
    </message>
    <message>
        <source>All of &amp;lot %1, in any product, and any that comes later</source>
        <translation>ロット %1 のすべて（全商品、今後の入荷分も）(&amp;L)</translation>
    </message>
    <message>
        <source>Hold a lot</source>
        <translation>ロットを保留</translation>
    </message>
    <message>
        <source>Every batch of the lot is held, in any product, and so is each that comes later.</source>
        <translation>このロットのバッチは商品を問わずすべて保留され、今後の入荷分も同様です。</translation>
    </message>
    <message>
        <source>Release a lot</source>
        <translation>ロットの保留を解除</translation>
    </message>
    <message>
        <source>Every batch that is held for the lot is released, in any product.</source>
        <translation>このロットのために保留中のバッチは、商品を問わずすべて解除されます。</translation>
    </message>
    <message>
        <source>What lies at %1</source>
        <translation>%1 にあるもの</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>すべて表示</translation>
    </message>
    <message>
        <source>Nothing on the shelves</source>
        <translation>棚には何もありません</translation>
    </message>
    <message>
        <source>Without a location</source>
        <translation>ロケーションなし</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>未検数</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>一致</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 超過</translation>
    </message>
    <message>
        <source>%1 missing</source>
        <translation>%1 不足</translation>
    </message>
    <message>
        <source>No lines.</source>
        <translation>行がありません。</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>帳簿数</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差異</translation>
    </message>
    <message>
        <source>User</source>
        <translation>ユーザー</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>差異</translation>
    </message>
    <message numerus="yes">
        <source>It is of %Ln product(s).</source>
        <translation>
            <numerusform>対象は %Ln 件の商品です。</numerusform>
        </translation>
    </message>
    <message>
        <source>Work goes on meanwhile. The stock changes only when you post it.</source>
        <translation>その間も作業は続けられます。在庫は確定したときに初めて変わります。</translation>
    </message>
    <message>
        <source>Start a stocktake</source>
        <translation>棚卸を開始</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>&amp;From location</source>
        <translation>開始ロケーション(&amp;F)</translation>
    </message>
    <message>
        <source>The first</source>
        <translation>最初から</translation>
    </message>
    <message>
        <source>&amp;To location</source>
        <translation>終了ロケーション(&amp;T)</translation>
    </message>
    <message>
        <source>The last</source>
        <translation>最後まで</translation>
    </message>
    <message>
        <source>With all that begin like it: B takes in B-7.</source>
        <translation>同じ文字で始まるものも含みます（B は B-7 を含む）。</translation>
    </message>
    <message>
        <source>&amp;Blind: do not show those who count what the books say</source>
        <translation>ブラインド：数える人に帳簿の数を見せない(&amp;B)</translation>
    </message>
    <message>
        <source>Post %1</source>
        <translation>%1 を確定</translation>
    </message>
    <message>
        <source>These differences are booked. To count any again, cancel this first.</source>
        <translation>これらの差異を計上します。数え直す場合は、先にキャンセルしてください。</translation>
    </message>
    <message>
        <source>Post</source>
        <translation>確定</translation>
    </message>
    <message>
        <source>Tell me if there is any</source>
        <translation>あれば知らせる</translation>
    </message>
    <message>
        <source>Keep it as the books say</source>
        <translation>帳簿のまま残す</translation>
    </message>
    <message>
        <source>Write it off</source>
        <translation>ゼロにする</translation>
    </message>
    <message>
        <source>&amp;Uncounted stock</source>
        <translation>未カウントの在庫(&amp;U)</translation>
    </message>
    <message>
        <source>Every count matches the books.</source>
        <translation>すべてのカウントが帳簿と一致しています。</translation>
    </message>
    <message>
        <source>Cancel stocktake</source>
        <translation>棚卸を取り消す</translation>
    </message>
    <message>
        <source>%1 is closed, and none of its counts is booked.</source>
        <translation>%1 は終了し、カウントは一切計上されません。</translation>
    </message>
    <message>
        <source>Counting</source>
        <translation>カウント中</translation>
    </message>
    <message>
        <source>Posted</source>
        <translation>確定済み</translation>
    </message>
    <message>
        <source>Stocktakes</source>
        <translation>棚卸</translation>
    </message>
    <message>
        <source>No stocktakes yet</source>
        <translation>棚卸はまだありません</translation>
    </message>
    <message>
        <source>Count an aisle or the whole warehouse, while work goes on.</source>
        <translation>作業を続けながら、通路 1 本でも倉庫全体でも数えられます。</translation>
    </message>
    <message>
        <source>Stocktake</source>
        <translation>棚卸</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>開始日時</translation>
    </message>
    <message>
        <source>Lines counted</source>
        <translation>カウント済みの行</translation>
    </message>
    <message>
        <source>Started by</source>
        <translation>開始者</translation>
    </message>
    <message>
        <source>Start a &amp;stocktake…</source>
        <translation>棚卸を開始(&amp;S)…</translation>
    </message>
    <message>
        <source>Start a stocktake of these…</source>
        <translation>これらの棚卸を開始…</translation>
    </message>
    <message>
        <source>Review and post…</source>
        <translation>確認して確定…</translation>
    </message>
    <message>
        <source>Print the sheet…</source>
        <translation>棚卸表を印刷…</translation>
    </message>
    <message>
        <source>Save the sheet as PDF…</source>
        <translation>棚卸表を PDF で保存…</translation>
    </message>
    <message>
        <source>Start another…</source>
        <translation>別の棚卸を開始…</translation>
    </message>
    <message>
        <source>Cancel stocktake…</source>
        <translation>棚卸を取り消す…</translation>
    </message>
    <message>
        <source>Goods out</source>
        <translation>出荷</translation>
    </message>
    <message>
        <source>Goods in</source>
        <translation>入荷</translation>
    </message>
    <message>
        <source>On the shelves</source>
        <translation>保管</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>マニュアル</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>戻る(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>マニュアル(&amp;M)</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>&amp;Open the file…</source>
        <translation>ファイルを開く(&amp;O)…</translation>
    </message>
    <message>
        <source>S&amp;ettle</source>
        <translation>対応済みにする(&amp;E)</translation>
    </message>
    <message>
        <source>File waits</source>
        <translation>ファイル保留</translation>
    </message>
    <message>
        <source>File differs</source>
        <translation>ファイルと相違</translation>
    </message>
    <message>
        <source>Import a stock list</source>
        <translation>在庫リストをインポート</translation>
    </message>
    <message>
        <source>Import a product list</source>
        <translation>商品リストをインポート</translation>
    </message>
    <message>
        <source>Tables (*.csv *.xlsx *.xlsm *.xls *.ods *.tsv *.txt)</source>
        <translation>表 (*.csv *.xlsx *.xlsm *.xls *.ods *.tsv *.txt)</translation>
    </message>
    <message>
        <source>It is back in Attention.</source>
        <translation>「要対応」に戻しました。</translation>
    </message>
    <message>
        <source>Settled.</source>
        <translation>対応済みにしました。</translation>
    </message>
    <message>
        <source>Bring it back</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Import a stoc&amp;k list…</source>
        <translation>在庫リストをインポート(&amp;K)…</translation>
    </message>
    <message>
        <source>Import a product &amp;list…</source>
        <translation>商品リストをインポート(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Watch a folder…</source>
        <translation>フォルダーを監視(&amp;W)…</translation>
    </message>
    <message>
        <source>Use none</source>
        <translation>使わない</translation>
    </message>
    <message>
        <source>Read no status</source>
        <translation>ステータスを読まない</translation>
    </message>
    <message>
        <source>Take it from the row above</source>
        <translation>上の行から引き継ぐ</translation>
    </message>
    <message>
        <source>Some rows have no order or reference of their own.</source>
        <translation>受注や参照番号のない行があります。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln for Attention.</source>
        <translation>
            <numerusform>要対応 %Ln 件。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::ValuesBar</name>
    <message>
        <source>Already in the &amp;warehouse</source>
        <translation>すでに倉庫内(&amp;W)</translation>
    </message>
    <message>
        <source>ETA for all rows</source>
        <translation>全行の入荷予定日</translation>
    </message>
    <message>
        <source>&amp;ETA for all rows</source>
        <translation>全行の入荷予定日(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Order for all rows</source>
        <translation>全行の受注番号(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Reference for all rows</source>
        <translation>全行の参照番号(&amp;R)</translation>
    </message>
</context>
<context>
    <name>allot::desktop::WarehouseChooser</name>
    <message>
        <source>Allot warehouses (*.db)</source>
        <translation>Allot の倉庫 (*.db)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>すべてのファイル (*)</translation>
    </message>
    <message>
        <source>&amp;New warehouse…</source>
        <translation>新しい倉庫(&amp;N)…</translation>
    </message>
    <message>
        <source>New warehouse</source>
        <translation>新しい倉庫</translation>
    </message>
    <message>
        <source>warehouse.db</source>
        <translation>warehouse.db</translation>
    </message>
    <message>
        <source>&amp;Open warehouse…</source>
        <translation>倉庫を開く(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a warehouse</source>
        <translation>倉庫を開く</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近使った倉庫(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Connect to a server…</source>
        <translation>サーバーに接続(&amp;C)…</translation>
    </message>
    <message>
        <source>Connect to a server…</source>
        <translation>サーバーに接続…</translation>
    </message>
</context>
<context>
    <name>allot::desktop::WarehouseWatcher</name>
    <message>
        <source>The connection is back.</source>
        <translation>接続が回復しました。</translation>
    </message>
    <message>
        <source>The connection to the server is lost, so what you see may be out of date. Allot is reconnecting; nothing that you have typed is lost.</source>
        <translation>サーバーとの接続が切れたため、表示が最新でない可能性があります。Allot は再接続中です。入力した内容は失われません。</translation>
    </message>
    <message>
        <source>Your role in this warehouse has been taken away. Ask a manager for one.</source>
        <translation>この倉庫でのロールが外されました。管理者に付与を依頼してください。</translation>
    </message>
    <message>
        <source>You are a viewer here: you see everything, and change nothing.</source>
        <translation>この倉庫では閲覧者です。すべて閲覧できますが、変更はできません。</translation>
    </message>
    <message>
        <source>This warehouse&apos;s file is read-only, so nothing can be changed.</source>
        <translation>この倉庫のファイルは読み取り専用のため、変更できません。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::WatchDialog</name>
    <message>
        <source>Watch a folder</source>
        <translation>フォルダーの監視</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>フォルダー</translation>
    </message>
    <message>
        <source>&amp;Choose…</source>
        <translation>選択(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Backorder unknown SKUs</source>
        <translation>不明な SKU をバックオーダーにする(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Watch</source>
        <translation>監視(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Stop watching</source>
        <translation>監視を停止(&amp;S)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>While this window is open, Allot imports the files that arrive in the folder&apos;s orders, shipments and stock subfolders. One that needs an answer shows in Attention. Your shop finds availability and dispatches in the subfolder out.</source>
        <translation>このウィンドウを開いている間、サブフォルダー orders、shipments、stock に届くファイルをインポートします。回答が必要なものは「要対応」に表示されます。ショップ用の販売可能数と出荷実績はサブフォルダー out に書き出します。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::WelcomePage</name>
    <message>
        <source>1. Bring in your stock</source>
        <translation>1. 在庫を取り込む</translation>
    </message>
    <message>
        <source>A supplier&apos;s file or your own stock list, as CSV or Excel. You see a preview before anything is saved.</source>
        <translation>仕入先のファイルや自社の在庫リストを、CSV または Excel で取り込みます。保存前にプレビューで確認できます。</translation>
    </message>
    <message>
        <source>2. Bring in your orders</source>
        <translation>2. 受注を取り込む</translation>
    </message>
    <message>
        <source>Each line gets a batch and a date that you can promise. What is short waits as a backorder.</source>
        <translation>各明細にバッチが引き当てられ、回答納期が決まります。欠品分はバックオーダーになります。</translation>
    </message>
    <message>
        <source>Or look around first</source>
        <translation>まずは試してみる</translation>
    </message>
    <message>
        <source>An invented furniture warehouse, in a database of its own. Yours stays as it is.</source>
        <translation>専用のデータベースにある架空の家具倉庫です。ご自分の倉庫はそのままです。</translation>
    </message>
    <message>
        <source>Know what you can promise</source>
        <translation>約束できる納期がわかる</translation>
    </message>
    <message>
        <source>Allot gives each order line a batch of stock, on the shelf or on its way.</source>
        <translation>Allot は受注明細ごとに、倉庫内または輸送中の在庫のバッチを引き当てます。</translation>
    </message>
    <message>
        <source>You can also drop a file anywhere on this window.</source>
        <translation>このウィンドウのどこにでも、ファイルをドロップできます。</translation>
    </message>
    <message>
        <source>Opening the warehouse…</source>
        <translation>倉庫を開いています…</translation>
    </message>
    <message>
        <source>No warehouse is open</source>
        <translation>倉庫が開かれていません</translation>
    </message>
    <message>
        <source>Fill a line from several batches, and serve first the orders that cannot wait</source>
        <translation>明細を複数のバッチから引き当て、待てない注文を優先する</translation>
    </message>
</context>
</TS>
