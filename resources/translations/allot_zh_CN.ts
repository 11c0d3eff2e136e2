<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Cli</name>
    <message>
        <source>Backing up</source>
        <translation>正在备份</translation>
    </message>
    <message>
        <source>Backed up to %1, and verified it.</source>
        <translation>已备份到 %1，并通过校验。</translation>
    </message>
    <message>
        <source>Restoring</source>
        <translation>正在恢复</translation>
    </message>
    <message>
        <source>Restored the warehouse from %1.</source>
        <translation>已从 %1 恢复仓库。</translation>
    </message>
    <message>
        <source>The role must be viewer, clerk or manager, not “%1”.</source>
        <translation>角色必须是 viewer、clerk 或 manager，不能是“%1”。</translation>
    </message>
    <message>
        <source>Copy the whole warehouse to a SQLite file.</source>
        <translation>将整个仓库复制到 SQLite 文件。</translation>
    </message>
    <message>
        <source>Fill an empty database from a backup.</source>
        <translation>将备份恢复到空数据库。</translation>
    </message>
    <message>
        <source>Give a login of the server a role.</source>
        <translation>为服务器的登录账号授予角色。</translation>
    </message>
    <message>
        <source>Take a login&apos;s role away.</source>
        <translation>收回登录账号的角色。</translation>
    </message>
    <message>
        <source>List the logins that have a role.</source>
        <translation>列出拥有角色的登录账号。</translation>
    </message>
    <message>
        <source>With --partial, what is ready leaves now.</source>
        <translation>加上 --partial，可立即发出已就绪的部分。</translation>
    </message>
    <message>
        <source>Confirm it with --physical.</source>
        <translation>请加上 --physical 确认。</translation>
    </message>
    <message>
        <source>Give --eta with one of: %1.</source>
        <translation>请用 --eta 指定以下日期之一：%1。</translation>
    </message>
    <message>
        <source>Write the quantity “%1” as a whole number, with digits only.</source>
        <translation>请将数量“%1”写成整数，只用数字。</translation>
    </message>
    <message>
        <source>--%1: “%2” is not a date that exists, written as YYYY-MM-DD.</source>
        <translation>--%1：“%2”不是 YYYY-MM-DD 格式的有效日期。</translation>
    </message>
    <message>
        <source>--%1 must be one of %2, not “%3”.</source>
        <translation>--%1 必须是 %2 之一，不能是“%3”。</translation>
    </message>
    <message>
        <source>This warehouse file is on a network share, where it can be damaged. To share a warehouse, use PostgreSQL.</source>
        <translation>此仓库文件位于网络共享位置，可能会损坏。如需共享仓库，请使用 PostgreSQL。</translation>
    </message>
    <message>
        <source>Today&apos;s backup could not be made: %1</source>
        <translation>无法创建今天的备份：%1</translation>
    </message>
    <message>
        <source>The command is done, but its output could not be written.</source>
        <translation>命令已完成，但无法写入其输出。</translation>
    </message>
    <message numerus="yes">
        <source>Out of stock: %Ln line(s) went on backorder.</source>
        <translation>
            <numerusform>库存不足：%Ln 个订单行转为欠货。</numerusform>
        </translation>
    </message>
    <message>
        <source>Out of stock: %1 for order %2 is a backorder.</source>
        <translation>库存不足：订单 %2 的 %1 为欠货。</translation>
    </message>
    <message>
        <source>Give at least one of: %1.</source>
        <translation>请至少指定以下一项：%1。</translation>
    </message>
    <message>
        <source>Its place on the shelves.</source>
        <translation>所在库位。</translation>
    </message>
    <message>
        <source>The last day on which it is good.</source>
        <translation>有效期的最后一天。</translation>
    </message>
    <message>
        <source>The supplier&apos;s lot.</source>
        <translation>供应商批号。</translation>
    </message>
    <message>
        <source>Why; the history keeps it.</source>
        <translation>原因，将保留在历史记录中。</translation>
    </message>
    <message>
        <source>Urgent orders are served first.</source>
        <translation>加急订单优先分配。</translation>
    </message>
    <message>
        <source>When the customer needs the order.</source>
        <translation>客户的要货日期。</translation>
    </message>
    <message>
        <source>Whom the order is for.</source>
        <translation>订单的客户。</translation>
    </message>
    <message>
        <source>To bring a batch into the warehouse, receive it.</source>
        <translation>要将批次入库，请办理收货。</translation>
    </message>
    <message>
        <source>--eta is for a whole shipment. A reference and a SKU name one batch.</source>
        <translation>--eta 用于整张到货单。参考号加 SKU 指的是单个批次。</translation>
    </message>
    <message>
        <source>Add a batch, and its product if that is new.</source>
        <translation>添加批次；若是新商品，则一并添加。</translation>
    </message>
    <message>
        <source>When it arrives. Without it, it is in the warehouse.</source>
        <translation>预计到货日。不指定则视为在库。</translation>
    </message>
    <message>
        <source>The name of a product that has none yet.</source>
        <translation>为尚无名称的商品指定名称。</translation>
    </message>
    <message>
        <source>The new quantity.</source>
        <translation>新的数量。</translation>
    </message>
    <message>
        <source>The new ETA.</source>
        <translation>新的预计到货日。</translation>
    </message>
    <message>
        <source>Cancel what is left of a batch.</source>
        <translation>取消批次的剩余部分。</translation>
    </message>
    <message>
        <source>Give a whole shipment a new ETA.</source>
        <translation>修改整张到货单的预计到货日。</translation>
    </message>
    <message>
        <source>Which batches, if they are due on different days.</source>
        <translation>各批次到货日不同时，指定哪一天的批次。</translation>
    </message>
    <message>
        <source>Enter an order line and give it a batch.</source>
        <translation>录入订单行并为其分配批次。</translation>
    </message>
    <message>
        <source>Change a line&apos;s quantity.</source>
        <translation>修改订单行的数量。</translation>
    </message>
    <message>
        <source>Move a line to the best batch that has room now.</source>
        <translation>将订单行移到当前可用量足够的最佳批次。</translation>
    </message>
    <message>
        <source>Move a line to a batch of your choice.</source>
        <translation>将订单行移到指定的批次。</translation>
    </message>
    <message>
        <source>Give a line another order&apos;s place.</source>
        <translation>将另一订单已分配的库存转给此订单行。</translation>
    </message>
    <message>
        <source>Cancel a line and free its stock.</source>
        <translation>取消订单行并释放其库存。</translation>
    </message>
    <message>
        <source>Cancel all open lines of an order.</source>
        <translation>取消订单中所有未完成的订单行。</translation>
    </message>
    <message>
        <source>Receive a shipment as advised, or one batch as counted.</source>
        <translation>按预报数量对到货单收货，或按实点数量对单个批次收货。</translation>
    </message>
    <message>
        <source>How many came.</source>
        <translation>实到数量。</translation>
    </message>
    <message>
        <source>When the rest comes. Without it, nothing more is expected.</source>
        <translation>剩余部分的预计到货日。不指定则视为不再到货。</translation>
    </message>
    <message>
        <source>Stop picking an order.</source>
        <translation>停止订单的拣货。</translation>
    </message>
    <message>
        <source>Say how many of a batch are on the shelf.</source>
        <translation>登记批次在货架上的实际数量。</translation>
    </message>
    <message>
        <source>End a hold.</source>
        <translation>解除冻结。</translation>
    </message>
    <message>
        <source>Change the settings of products.</source>
        <translation>修改商品设置。</translation>
    </message>
    <message>
        <source>The product&apos;s name.</source>
        <translation>商品名称。</translation>
    </message>
    <message>
        <source>Whether a line may be served from several batches.</source>
        <translation>是否允许一个订单行从多个批次分配。</translation>
    </message>
    <message>
        <source>The most that one line may ask for.</source>
        <translation>单个订单行的数量上限。</translation>
    </message>
    <message>
        <source>Replaces its barcodes. Repeat it for several.</source>
        <translation>替换其条码。有多个条码时请重复指定。</translation>
    </message>
    <message>
        <source>Repack lines to fill backorders and bring promises forward.</source>
        <translation>重排订单行的分配，以满足欠货并提前承诺交期。</translation>
    </message>
    <message>
        <source>Take back your last change.</source>
        <translation>撤销您的上一次更改。</translation>
    </message>
    <message>
        <source>Needed to take back a receipt, dispatch or count.</source>
        <translation>撤销收货、发货或盘点时必须指定。</translation>
    </message>
    <message>
        <source>Say when a quantity could be had: now, a date, overdue or never.</source>
        <translation>查询某一数量何时有货：现货、某个日期、到货逾期或无法供货。</translation>
    </message>
    <message>
        <source>Print what would happen, and save nothing.</source>
        <translation>只显示将产生的结果，不保存。</translation>
    </message>
    <message>
        <source>A SQLite file, or postgresql://user@host:port/name. Otherwise $ALLOT_DB, or else the database in your data folder.</source>
        <translation>SQLite 文件或 postgresql://user@host:port/name。未指定时使用 $ALLOT_DB，其次使用数据文件夹中的数据库。</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>显示此帮助。</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>显示版本。</translation>
    </message>
    <message>
        <source>For the usage, run: %1</source>
        <translation>要查看用法，请运行：%1</translation>
    </message>
    <message>
        <source>Unknown option --%1.</source>
        <translation>未知选项 --%1。</translation>
    </message>
    <message>
        <source>The option --%1 is given twice.</source>
        <translation>选项 --%1 指定了两次。</translation>
    </message>
    <message>
        <source>The option --%1 takes no value.</source>
        <translation>选项 --%1 不接受值。</translation>
    </message>
    <message>
        <source>The option --%1 needs a value: %2.</source>
        <translation>选项 --%1 需要一个值：%2。</translation>
    </message>
    <message>
        <source>Expected: %1</source>
        <translation>应为：%1</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>选项：</translation>
    </message>
    <message>
        <source>Unknown command “%1”.</source>
        <translation>未知命令“%1”。</translation>
    </message>
    <message>
        <source>No command was given.</source>
        <translation>未指定命令。</translation>
    </message>
    <message>
        <source>Usage: allot-cli [--db FILE|URL] COMMAND ...</source>
        <translation>用法：allot-cli [--db FILE|URL] COMMAND ...</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>命令：</translation>
    </message>
    <message>
        <source>Each command has its own --help. Exit codes: 0 done, 1 refused, 2 wrong usage, 3 the database or disk failed.</source>
        <translation>每个命令都有各自的 --help。退出码：0 完成，1 被拒绝，2 用法错误，3 数据库或磁盘故障。</translation>
    </message>
    <message>
        <source>Usage: allot-cli %1</source>
        <translation>用法：allot-cli %1</translation>
    </message>
    <message>
        <source>Say why a line is where it is, what moved it, and what would fill it.</source>
        <translation>说明订单行为何这样分配、因何变动，以及如何才能满足。</translation>
    </message>
    <message>
        <source>Every rule holds, and every total adds up.</source>
        <translation>所有规则均成立，所有合计均相符。</translation>
    </message>
    <message numerus="yes">
        <source>The check found %Ln problem(s). Keep this database as it is, and restore a backup into a new one.</source>
        <translation>
            <numerusform>检查发现 %Ln 个问题。请保持此数据库原样，并将备份恢复到新数据库。</numerusform>
        </translation>
    </message>
    <message>
        <source>Write a .csv or .xlsx file instead of stdout.</source>
        <translation>写入 .csv 或 .xlsx 文件，而非标准输出。</translation>
    </message>
    <message>
        <source>Print a table: %1.</source>
        <translation>输出表格：%1。</translation>
    </message>
    <message>
        <source>Print every change that was made, oldest first.</source>
        <translation>按时间从早到晚输出所有更改。</translation>
    </message>
    <message>
        <source>Recompute every rule and total from the rows.</source>
        <translation>根据各行数据重新核算所有规则和合计。</translation>
    </message>
    <message>
        <source>The PDF to write.</source>
        <translation>要写入的 PDF。</translation>
    </message>
    <message>
        <source>--output must end in .pdf: “%1” does not.</source>
        <translation>--output 必须以 .pdf 结尾，“%1”不符合。</translation>
    </message>
    <message>
        <source>--%1 can be at most %2.</source>
        <translation>--%1 最大为 %2。</translation>
    </message>
    <message>
        <source>The lines stay marked as being picked.</source>
        <translation>这些订单行仍标记为拣货中。</translation>
    </message>
    <message>
        <source>Not ready to pick: %1 of %2 for order %3.</source>
        <extracomment>%1 is a quantity, and %2 a SKU.</extracomment>
        <translation>尚不能拣货：订单 %3 的 %2（数量 %1）。</translation>
    </message>
    <message>
        <source>Nothing of order %1 has been dispatched yet.</source>
        <translation>订单 %1 尚未发出任何货物。</translation>
    </message>
    <message>
        <source>No batch %1 of %2 holds stock.</source>
        <translation>没有尚存库存的 %2 批次 %1。</translation>
    </message>
    <message>
        <source>No batch %1 holds stock.</source>
        <translation>没有尚存库存的批次 %1。</translation>
    </message>
    <message>
        <source>Print what to fetch for these orders, and mark it as being picked.</source>
        <translation>打印这些订单的拣货单，并标记为拣货中。</translation>
    </message>
    <message>
        <source>Print barcode labels for a shipment&apos;s batches, or for one.</source>
        <translation>为到货单的各批次或单个批次打印条码标签。</translation>
    </message>
    <message>
        <source>A4 sheets of 14 labels (the default), or a roll of 100 x 50 mm.</source>
        <translation>每张 14 枚的 A4 标签纸（默认），或 100 x 50 mm 的卷装标签。</translation>
    </message>
    <message>
        <source>How many labels are gone from the first sheet.</source>
        <translation>第一张标签纸上已用掉的标签数。</translation>
    </message>
    <message>
        <source>--map takes FIELD=HEADER, not “%1”. The fields are %2.</source>
        <translation>--map 的格式为 FIELD=HEADER，不能是“%1”。字段有 %2。</translation>
    </message>
    <message>
        <source>--header-row takes a row&apos;s number, or none.</source>
        <translation>--header-row 的值应为行号或 none。</translation>
    </message>
    <message>
        <source>Give either --%1 or --map %2=HEADER, not both.</source>
        <translation>请指定 --%1 或 --map %2=HEADER，不能同时指定。</translation>
    </message>
    <message>
        <source>Give %1, or for all rows --eta DATE or --eta warehouse.</source>
        <translation>请指定 %1，或为所有行指定 --eta DATE 或 --eta warehouse。</translation>
    </message>
    <message>
        <source>Give %1, or for all rows --%2 TEXT.</source>
        <translation>请指定 %1，或为所有行指定 --%2 TEXT。</translation>
    </message>
    <message>
        <source>Give %1.</source>
        <translation>请指定 %1。</translation>
    </message>
    <message>
        <source>Read a field from the column with this header or number; with nothing after the =, from none. The fields are %1.</source>
        <translation>从具有此表头或编号的列读取字段；= 后留空则不从任何列读取。字段有 %1。</translation>
    </message>
    <message>
        <source>One reference for all rows.</source>
        <translation>所有行共用的参考号。</translation>
    </message>
    <message>
        <source>One ETA for all rows.</source>
        <translation>所有行共用的预计到货日。</translation>
    </message>
    <message>
        <source>The known batch that a row amends, where several are possible.</source>
        <translation>有多个候选时，该行要修改的已有批次。</translation>
    </message>
    <message>
        <source>One order id for all rows.</source>
        <translation>所有行共用的订单号。</translation>
    </message>
    <message>
        <source>Keep lines of unknown SKUs as backorders.</source>
        <translation>将未知 SKU 的订单行保留为欠货。</translation>
    </message>
    <message>
        <source>How to read a date like 03/04/27.</source>
        <translation>如何读取 03/04/27 这样的日期。</translation>
    </message>
    <message>
        <source>The decimal mark, for a quantity like 1.200.</source>
        <translation>1.200 这样的数量所用的小数点符号。</translation>
    </message>
    <message>
        <source>Such as windows-1252 or Shift_JIS.</source>
        <translation>例如 windows-1252 或 Shift_JIS。</translation>
    </message>
    <message>
        <source>What stands between the cells.</source>
        <translation>单元格之间的分隔符。</translation>
    </message>
    <message>
        <source>The sheet of a workbook.</source>
        <translation>工作簿中的工作表。</translation>
    </message>
    <message>
        <source>The row that names the columns.</source>
        <translation>列名所在的行。</translation>
    </message>
    <message>
        <source>Read the file as this saved profile says.</source>
        <translation>按此已保存的导入方案读取文件。</translation>
    </message>
    <message>
        <source>Use no profile, even if one has the file&apos;s headers.</source>
        <translation>不使用导入方案，即使有方案与文件的表头相符。</translation>
    </message>
    <message>
        <source>Remember how the file was read, for the next one.</source>
        <translation>记住此文件的读取方式，供下次使用。</translation>
    </message>
    <message>
        <source>Import the good rows, even if some are bad.</source>
        <translation>即使有错误行，也导入有效行。</translation>
    </message>
    <message>
        <source>Save the bad rows with their causes, as .csv or .xlsx.</source>
        <translation>将错误行及其原因保存为 .csv 或 .xlsx。</translation>
    </message>
    <message>
        <source>Cancel what is open in the file&apos;s own shipments or orders but not in it.</source>
        <translation>取消文件所涉到货单或订单中尚未完成、但文件未列出的部分。</translation>
    </message>
    <message>
        <source>--match takes ROW=REF or ROW=new, not “%1”.</source>
        <translation>--match 的格式为 ROW=REF 或 ROW=new，不能是“%1”。</translation>
    </message>
    <message>
        <source>--%1 needs a short name.</source>
        <translation>--%1 需要一个简短的名称。</translation>
    </message>
    <message>
        <source>Give --sheet NAME.</source>
        <translation>请指定 --sheet NAME。</translation>
    </message>
    <message>
        <source>Give --date-order dmy or --date-order %1.</source>
        <translation>请指定 --date-order dmy 或 --date-order %1。</translation>
    </message>
    <message>
        <source>Correct them; --date-order dmy or mdy lists those that differ.</source>
        <translation>请更正这些日期；--date-order dmy 或 mdy 可列出顺序不符的日期。</translation>
    </message>
    <message>
        <source>Give --decimal point (1,200 is twelve hundred) or --decimal comma (1.200 is).</source>
        <translation>请指定 --decimal point（1,200 表示一千二百）或 --decimal comma（1.200 表示一千二百）。</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>正在导入</translation>
    </message>
    <message>
        <source>--rejects needs a file of its own.</source>
        <translation>--rejects 需要一个单独的文件。</translation>
    </message>
    <message>
        <source>Save one with --save-profile.</source>
        <translation>请用 --save-profile 保存一个。</translation>
    </message>
    <message>
        <source>There are: %1.</source>
        <translation>现有：%1。</translation>
    </message>
    <message>
        <source>There is no profile “%1” for such files. %2</source>
        <translation>此类文件没有导入方案“%1”。%2</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>正在读取</translation>
    </message>
    <message>
        <source>Nothing was imported from %1.</source>
        <translation>未从 %1 导入任何内容。</translation>
    </message>
    <message>
        <source>--cancel-left-out could cancel what a bad row is about.</source>
        <translation>--cancel-left-out 可能会取消错误行所涉及的内容。</translation>
    </message>
    <message>
        <source>Columns: %1</source>
        <translation>列：%1</translation>
    </message>
    <message>
        <source>The file has these columns: %1</source>
        <translation>文件包含以下列：%1</translation>
    </message>
    <message>
        <source>With --create-products, lines of unknown SKUs become backorders.</source>
        <translation>加上 --create-products，未知 SKU 的订单行将转为欠货。</translation>
    </message>
    <message>
        <source>Say which batch a row means with --match ROW=REF or --match ROW=new.</source>
        <translation>请用 --match ROW=REF 或 --match ROW=new 指明该行对应的批次。</translation>
    </message>
    <message numerus="yes">
        <source>Nothing was imported, because of %Ln bad row(s).</source>
        <translation>
            <numerusform>有 %Ln 行数据有误，未导入任何内容。</numerusform>
        </translation>
    </message>
    <message>
        <source>With --skip-bad-rows, the good ones are imported.</source>
        <translation>加上 --skip-bad-rows，可导入有效行。</translation>
    </message>
    <message>
        <source>What the file leaves out is cancelled.</source>
        <translation>文件未列出的部分会被取消。</translation>
    </message>
    <message>
        <source>What the file leaves out is kept; --cancel-left-out cancels it.</source>
        <translation>文件未列出的部分会保留；--cancel-left-out 可将其取消。</translation>
    </message>
    <message>
        <source>%1 new, %2 changed, %3 unchanged, %4 skipped; %5 units in all.</source>
        <translation>新增 %1，修改 %2，未变 %3，跳过 %4；共 %5 件。</translation>
    </message>
    <message>
        <source>The import is done, but then this failed: %1</source>
        <translation>导入已完成，但随后的操作失败：%1</translation>
    </message>
    <message>
        <source>Add or amend batches from a CSV or xlsx file.</source>
        <translation>从 CSV 或 xlsx 文件添加或修改批次。</translation>
    </message>
    <message>
        <source>Add or amend order lines from a CSV or xlsx file.</source>
        <translation>从 CSV 或 xlsx 文件添加或修改订单行。</translation>
    </message>
    <message>
        <source>--output needs a file that ends in .csv or .xlsx, not “%1”.</source>
        <translation>--output 需要以 .csv 或 .xlsx 结尾的文件，而不是“%1”。</translation>
    </message>
    <message>
        <source>There is no table “%1” to export. Choose from: %2.</source>
        <translation>没有可导出的表“%1”。请从以下选择：%2。</translation>
    </message>
    <message>
        <source>There was not enough memory to report on it.</source>
        <translation>内存不足，无法报告结果。</translation>
    </message>
    <message>
        <source>Upgrading</source>
        <translation>正在升级</translation>
    </message>
    <message>
        <source>Choose another name, or replace it with --overwrite.</source>
        <translation>请选择其他名称，或使用 --overwrite 替换它。</translation>
    </message>
    <message>
        <source>Replace even a warehouse with changes that this one lacks.</source>
        <translation>即使目标仓库含有此仓库没有的更改，也替换它。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln order(s) became ready to pick.</source>
        <translation>
            <numerusform>%Ln 个订单已可拣货。</numerusform>
        </translation>
    </message>
    <message>
        <source>Order %1 is ready to pick.</source>
        <translation>订单 %1 已可拣货。</translation>
    </message>
    <message>
        <source>Order %1 left as dispatch %2.</source>
        <translation>订单 %1 已发货，发货单号为 %2。</translation>
    </message>
    <message>
        <source>Who carries it.</source>
        <translation>承运商。</translation>
    </message>
    <message>
        <source>The carrier&apos;s tracking number.</source>
        <translation>承运商的运单号。</translation>
    </message>
    <message>
        <source>For stock: as it stood at the end of that day.</source>
        <translation>用于 stock：当天结束时的库存。</translation>
    </message>
    <message>
        <source>For movements and dispatches: the first day.</source>
        <translation>用于 movements 和 dispatches：起始日期。</translation>
    </message>
    <message>
        <source>For movements and dispatches: the last day.</source>
        <translation>用于 movements 和 dispatches：截止日期。</translation>
    </message>
    <message>
        <source>The table %1 does not take --%2.</source>
        <translation>表 %1 不接受 --%2。</translation>
    </message>
    <message>
        <source>--to must not be before --from.</source>
        <translation>--to 不能早于 --from。</translation>
    </message>
    <message>
        <source>The stock of that day is not known: this warehouse&apos;s ledger begins on %1.</source>
        <translation>无法得知当天的库存：此仓库的出入库记录始于 %1。</translation>
    </message>
    <message>
        <source>The address to deliver to. It may have several lines.</source>
        <translation>收货地址，可以有多行。</translation>
    </message>
    <message>
        <source>The customer&apos;s phone number.</source>
        <translation>客户的电话号码。</translation>
    </message>
    <message>
        <source>The customer&apos;s mail address.</source>
        <translation>客户的电子邮箱。</translation>
    </message>
    <message>
        <source>A note, which the packing slip shows.</source>
        <translation>备注，会显示在装箱单上。</translation>
    </message>
    <message>
        <source>Change an order&apos;s priority, date, customer, address or note.</source>
        <translation>更改订单的优先级、日期、客户、地址或备注。</translation>
    </message>
    <message>
        <source>Put a mistyped order id right.</source>
        <translation>更正输错的订单号。</translation>
    </message>
    <message>
        <source>Order %1 has no dispatch %2. “export dispatches” lists the numbers.</source>
        <translation>订单 %1 没有发货单 %2。“export dispatches”可列出单号。</translation>
    </message>
    <message>
        <source>The number of an earlier dispatch of the order.</source>
        <translation>该订单先前某次发货的单号。</translation>
    </message>
    <message>
        <source>The warehouse&apos;s name, for packing slips.</source>
        <translation>仓库名称，用于装箱单。</translation>
    </message>
    <message>
        <source>Its address. It may have several lines.</source>
        <translation>仓库地址，可以有多行。</translation>
    </message>
    <message>
        <source>Says which day is today, such as Europe/Paris. Empty: each computer&apos;s own.</source>
        <translation>决定今天是哪一天，例如 Asia/Shanghai。留空则使用各电脑自己的时区。</translation>
    </message>
    <message>
        <source>Print the warehouse&apos;s settings, or change them.</source>
        <translation>显示或更改仓库设置。</translation>
    </message>
    <message>
        <source>The data is sound, but the server allows more than the roles should.</source>
        <translation>数据完好，但服务器允许的操作超出了角色的范围。</translation>
    </message>
    <message>
        <source>--%1 must be a whole number of days, not “%2”.</source>
        <translation>--%1 必须是整数天数，不能是“%2”。</translation>
    </message>
    <message>
        <source>Its own allocation rule, or the warehouse&apos;s.</source>
        <translation>产品自己的分配规则，或沿用仓库的规则。</translation>
    </message>
    <message>
        <source>For how long stock must still be good once the customer has it.</source>
        <translation>客户收货后库存必须保持有效的天数。</translation>
    </message>
    <message>
        <source>Whether a line needs one batch for all of it, or takes what there is.</source>
        <translation>订单行须由一个批次全部满足，还是有多少分多少。</translation>
    </message>
    <message>
        <source>A line gives way only to a shipment due this long before it is needed.</source>
        <translation>仅当有到货单在需求日期前至少这么多天到达时，订单行才会让出库存。</translation>
    </message>
    <message>
        <source>--seconds must be a number from 0 to %1, not “%2”.</source>
        <translation>--seconds 必须是 0 到 %1 之间的数字，而不是“%2”。</translation>
    </message>
    <message>
        <source>Orders on time: %1 before, %2 after, of %3.</source>
        <translation>按时的订单：规划前 %1 个，规划后 %2 个，共 %3 个。</translation>
    </message>
    <message>
        <source>Urgent orders on time: %1 before, %2 after, of %3.</source>
        <translation>按时的加急订单：规划前 %1 个，规划后 %2 个，共 %3 个。</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>及另外 %1 个</translation>
    </message>
    <message>
        <source>Orders that lose stock or get a later promise: %1.</source>
        <translation>失去库存或承诺交期推迟的订单：%1。</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>正在规划</translation>
    </message>
    <message>
        <source>The solver could not be used, so a better plan may exist: %1</source>
        <translation>无法使用求解器，可能存在更好的计划：%1</translation>
    </message>
    <message>
        <source>Move lines across all products, for the most orders complete on time.</source>
        <translation>在所有商品间调整订单行，使按时备齐的订单最多。</translation>
    </message>
    <message>
        <source>Let orders that are not urgent become late.</source>
        <translation>允许非加急订单延误。</translation>
    </message>
    <message>
        <source>The most time for the solver. The default is 5.</source>
        <translation>求解器的最长用时。默认为 5。</translation>
    </message>
    <message>
        <source>With --partial, what is picked leaves now, and the rest stays owed.</source>
        <translation>加上 --partial，已拣的部分现在发出，其余仍欠。</translation>
    </message>
    <message>
        <source>If the parcel holds what is allocated now, give --as-allocated.</source>
        <translation>如果包裹内就是当前分配的货物，请加上 --as-allocated。</translation>
    </message>
    <message>
        <source>With --take-over, the list becomes yours.</source>
        <translation>加上 --take-over 即可接手该拣货单。</translation>
    </message>
    <message>
        <source>--%1 takes SKU=N, not “%2”.</source>
        <translation>--%1 需要 SKU=N，而不是“%2”。</translation>
    </message>
    <message>
        <source>Name the orders to dispatch, or else give --ready.</source>
        <translation>请指定要发货的订单，或使用 --ready。</translation>
    </message>
    <message>
        <source>--line is for one order at a time.</source>
        <translation>--line 每次只能用于一个订单。</translation>
    </message>
    <message>
        <source>Why.</source>
        <translation>原因。</translation>
    </message>
    <message>
        <source>Record that orders have left.</source>
        <translation>记录订单已发出。</translation>
    </message>
    <message>
        <source>All orders that are ready, instead of named ones.</source>
        <translation>所有已就绪的订单，无需逐个指定。</translation>
    </message>
    <message>
        <source>Dispatch what is ready or picked, and keep the rest open.</source>
        <translation>发出已就绪或已拣的部分，其余保持未结。</translation>
    </message>
    <message>
        <source>Send just these units.</source>
        <translation>只发出这些数量。</translation>
    </message>
    <message>
        <source>Send what is allocated now, although the pick differs.</source>
        <translation>即使与拣货不符，也按当前分配发货。</translation>
    </message>
    <message>
        <source>Book goods that a customer has sent back.</source>
        <translation>登记客户退回的货物。</translation>
    </message>
    <message>
        <source>The batch that they left from.</source>
        <translation>发出时所属的批次。</translation>
    </message>
    <message>
        <source>The dispatch that they left with.</source>
        <translation>货物所属的那次发货。</translation>
    </message>
    <message>
        <source>They can be sold again. Otherwise they are held.</source>
        <translation>可再次销售。否则将被冻结。</translation>
    </message>
    <message>
        <source>The order is owed as many again.</source>
        <translation>该订单将再欠同样的数量。</translation>
    </message>
    <message>
        <source>Record that a dispatch did not leave after all.</source>
        <translation>记录某次发货实际并未发出。</translation>
    </message>
    <message>
        <source>For movements and recall: one product.</source>
        <translation>用于 movements 和 recall：单个产品。</translation>
    </message>
    <message>
        <source>For recall: one lot.</source>
        <translation>用于 recall：单个批号。</translation>
    </message>
    <message>
        <source>Give either --location or --batch.</source>
        <translation>请只指定 --location 或 --batch 之一。</translation>
    </message>
    <message>
        <source>Record how many units have been picked for a line.</source>
        <translation>记录某一行已拣的数量。</translation>
    </message>
    <message>
        <source>They were picked there.</source>
        <translation>从该库位拣出。</translation>
    </message>
    <message>
        <source>They were picked from that batch.</source>
        <translation>从该批次拣出。</translation>
    </message>
    <message>
        <source>The rest is not there. This corrects the stock.</source>
        <translation>其余的找不到。这会更正库存。</translation>
    </message>
    <message>
        <source>Leave a pick list, with its ticks, for anyone to finish.</source>
        <translation>放下拣货单并保留勾选，任何人都可接着完成。</translation>
    </message>
    <message>
        <source>Take orders that somebody else is picking.</source>
        <translation>接手他人正在拣货的订单。</translation>
    </message>
    <message>
        <source>Print the packing slip of each order&apos;s last dispatch.</source>
        <translation>打印每个订单最近一次发货的装箱单。</translation>
    </message>
    <message>
        <source>Change a batch&apos;s quantity or ETA, or correct its lot or expiry.</source>
        <translation>更改批次的数量或预计到货日，或更正其批号或有效期。</translation>
    </message>
    <message>
        <source>The right lot.</source>
        <translation>正确的批号。</translation>
    </message>
    <message>
        <source>The right expiry.</source>
        <translation>正确的有效期。</translation>
    </message>
    <message>
        <source>Give it with --from.</source>
        <translation>请用 --from 指定。</translation>
    </message>
    <message>
        <source>Give it with --lot.</source>
        <translation>请用 --lot 指定。</translation>
    </message>
    <message>
        <source>Give --uncounted keep, or --uncounted zero.</source>
        <translation>请指定 --uncounted keep 或 --uncounted zero。</translation>
    </message>
    <message>
        <source>%1 at %2: %3</source>
        <extracomment>A SKU, a location, and by how much the stock there changes.</extracomment>
        <translation>%2 的 %1：%3</translation>
    </message>
    <message numerus="yes">
        <source>%Ln product(s) fell below the reorder point.</source>
        <translation>
            <numerusform>%Ln 个商品低于再订货点。</numerusform>
        </translation>
    </message>
    <message>
        <source>Without it, the products that have no supplier.</source>
        <translation>省略时为没有供应商的商品。</translation>
    </message>
    <message>
        <source>Nothing is to be bought from that supplier. “export purchases” lists what is.</source>
        <translation>无需向该供应商采购。“export purchases”可列出待采购项。</translation>
    </message>
    <message>
        <source>Print what to buy from one supplier.</source>
        <translation>打印需向某一供应商采购的内容。</translation>
    </message>
    <message>
        <source>The order&apos;s number.</source>
        <translation>订单编号。</translation>
    </message>
    <message>
        <source>Enter what to buy from one supplier as a shipment.</source>
        <translation>将向某一供应商的采购登记为到货单。</translation>
    </message>
    <message>
        <source>When it arrives. Without it, after the lead time.</source>
        <translation>到货日期。省略时为交货期之后。</translation>
    </message>
    <message>
        <source>How many copies of each label.</source>
        <translation>每个标签的份数。</translation>
    </message>
    <message>
        <source>No location holds stock yet. Name those to label.</source>
        <translation>尚无存放库存的库位。请指定要打印标签的库位。</translation>
    </message>
    <message>
        <source>Print barcode labels for these locations, or for all that hold stock.</source>
        <translation>为这些库位或所有有库存的库位打印条码标签。</translation>
    </message>
    <message>
        <source>What it is counted in, such as g or cm.</source>
        <translation>计量单位，如 g 或 cm。</translation>
    </message>
    <message>
        <source>Adds or changes a pack of N units. Repeat it for several.</source>
        <translation>添加或修改含 N 个单位的包装。多个时可重复。</translation>
    </message>
    <message>
        <source>From whom it is bought.</source>
        <translation>向谁采购。</translation>
    </message>
    <message>
        <source>How long the supplier takes.</source>
        <translation>供应商的交货期。</translation>
    </message>
    <message>
        <source>Buy once less than this will be left.</source>
        <translation>预计剩余低于此数时采购。</translation>
    </message>
    <message>
        <source>Then buy up to this level.</source>
        <translation>届时补足到此数量。</translation>
    </message>
    <message>
        <source>Add a product that has no stock yet.</source>
        <translation>添加尚无库存的商品。</translation>
    </message>
    <message>
        <source>Give a product another SKU. The old one still finds it.</source>
        <translation>更改商品的 SKU。旧 SKU 仍可找到它。</translation>
    </message>
    <message>
        <source>Stop selling and buying a product that has run out.</source>
        <translation>停止销售和采购已售完的商品。</translation>
    </message>
    <message>
        <source>Sell and buy it again.</source>
        <translation>恢复销售和采购。</translation>
    </message>
    <message>
        <source>--also, --damaged and --unadvised need --qty.</source>
        <translation>--also、--damaged 和 --unadvised 需要 --qty。</translation>
    </message>
    <message>
        <source>--damaged cannot be more than --qty, which includes them.</source>
        <translation>--damaged 不能大于包含它的 --qty。</translation>
    </message>
    <message>
        <source>--%1 needs a SKU.</source>
        <translation>--%1 需要 SKU。</translation>
    </message>
    <message>
        <source>Further units, elsewhere or of another lot. Repeat it for several.</source>
        <translation>放在别处或属于其他批号的数量。多个时可重复。</translation>
    </message>
    <message>
        <source>How many of --qty go straight into a hold.</source>
        <translation>--qty 中直接冻结的数量。</translation>
    </message>
    <message>
        <source>Nobody advised these goods. REF may be a new shipment.</source>
        <translation>这些货物未经预告。REF 可以是新的到货单。</translation>
    </message>
    <message>
        <source>Give either a batch, as REF SKU, or a whole lot, with --lot.</source>
        <translation>请用 REF SKU 指定批次，或用 --lot 指定整个批号。</translation>
    </message>
    <message>
        <source>--location needs --qty.</source>
        <translation>--location 需要 --qty。</translation>
    </message>
    <message>
        <source>No batch of that lot is here or on its way. Any that comes will be held.</source>
        <translation>该批号没有在库或在途的批次。以后到货的将被冻结。</translation>
    </message>
    <message>
        <source>Only this location was counted.</source>
        <translation>只清点了此库位。</translation>
    </message>
    <message>
        <source>Move a batch, or some of it, to another shelf.</source>
        <translation>将批次的全部或部分移到其他货架。</translation>
    </message>
    <message>
        <source>How many. Without it, all.</source>
        <translation>数量。省略时为全部。</translation>
    </message>
    <message>
        <source>Where they lie now.</source>
        <translation>当前所在库位。</translation>
    </message>
    <message>
        <source>Take the lines off a batch or a lot, and allow no new ones.</source>
        <translation>将订单行移出批次或批号，并不再接受新的分配。</translation>
    </message>
    <message>
        <source>Hold only so many, as a batch of their own.</source>
        <translation>仅冻结这些数量，作为单独的批次。</translation>
    </message>
    <message>
        <source>Every batch of this lot, in any product, now and later.</source>
        <translation>此批号的所有批次，不限商品，包括以后到货的。</translation>
    </message>
    <message>
        <source>That of a whole lot.</source>
        <translation>整个批号的冻结。</translation>
    </message>
    <message>
        <source>Start a stocktake. Work goes on meanwhile.</source>
        <translation>开始盘点。期间可照常作业。</translation>
    </message>
    <message>
        <source>Only the locations that begin so.</source>
        <translation>仅限以此开头的库位。</translation>
    </message>
    <message>
        <source>The first location.</source>
        <translation>起始库位。</translation>
    </message>
    <message>
        <source>The last location.</source>
        <translation>结束库位。</translation>
    </message>
    <message>
        <source>Only this product. Repeat it for several.</source>
        <translation>仅限此商品。多个时可重复。</translation>
    </message>
    <message>
        <source>Do not show those who count what the books say.</source>
        <translation>不向清点人员显示账面数量。</translation>
    </message>
    <message>
        <source>Say how many lie in a location now.</source>
        <translation>记录库位中当前的数量。</translation>
    </message>
    <message>
        <source>Where they were counted.</source>
        <translation>清点的库位。</translation>
    </message>
    <message>
        <source>Book a stocktake&apos;s differences, and close it.</source>
        <translation>记入盘点差异并结束盘点。</translation>
    </message>
    <message>
        <source>What becomes of stock that was not counted.</source>
        <translation>未清点库存的处理方式。</translation>
    </message>
    <message>
        <source>Close a stocktake, and book nothing.</source>
        <translation>结束盘点，不记入任何差异。</translation>
    </message>
    <message>
        <source>Print what is still to be counted, or counted again.</source>
        <translation>打印尚待清点或复盘的内容。</translation>
    </message>
    <message>
        <source>The status “%1” can have only one meaning.</source>
        <translation>状态“%1”只能有一种含义。</translation>
    </message>
    <message>
        <source>Give %1, or --map %2= to read none.</source>
        <translation>请指定 %1，或用 --map %2= 表示不读取。</translation>
    </message>
    <message>
        <source>A status that means that the row is still open.</source>
        <translation>表示该行尚未完成的状态。</translation>
    </message>
    <message>
        <source>A status that means that it was shipped or received.</source>
        <translation>表示已发货或已收货的状态。</translation>
    </message>
    <message>
        <source>A status that means that it was cancelled.</source>
        <translation>表示已取消的状态。</translation>
    </message>
    <message>
        <source>A row with no order or reference belongs to the one above.</source>
        <translation>没有订单或参考号的行属于上一行。</translation>
    </message>
    <message>
        <source>Give --open VALUE, --closed VALUE or --cancelled VALUE for each, or --map status= to read none.</source>
        <translation>请为每个状态指定 --open VALUE、--closed VALUE 或 --cancelled VALUE，或用 --map status= 表示不读取。</translation>
    </message>
    <message>
        <source>Give --map pack_size=HEADER if it counts packs, or --map pack_size= if pieces.</source>
        <translation>若为箱数，请指定 --map pack_size=HEADER；若为件数，请指定 --map pack_size=。</translation>
    </message>
    <message>
        <source>Give --date-order ymd or --date-order mdy.</source>
        <translation>请指定 --date-order ymd 或 --date-order mdy。</translation>
    </message>
    <message numerus="yes">
        <source>Left %Ln file(s) that may not be complete yet.</source>
        <translation>
            <numerusform>留下了 %Ln 个可能尚未写完的文件。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) could not be imported.</source>
        <translation>
            <numerusform>有 %Ln 个文件无法导入。</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no folder %1. Create it first.</source>
        <translation>文件夹 %1 不存在。请先创建。</translation>
    </message>
    <message>
        <source>There is no news “%1”. The ids are in: export news</source>
        <translation>没有消息“%1”。编号见：export news</translation>
    </message>
    <message>
        <source>Import the files that arrive in a folder, and write the shop&apos;s.</source>
        <translation>导入到达文件夹的文件，并写出供网店使用的文件。</translation>
    </message>
    <message>
        <source>Import what is there, and end.</source>
        <translation>导入现有文件后结束。</translation>
    </message>
    <message>
        <source>Take a file&apos;s news off Attention.</source>
        <translation>把文件带来的消息从“待处理”中移除。</translation>
    </message>
    <message>
        <source>Put it back.</source>
        <translation>将其放回。</translation>
    </message>
    <message>
        <source>With --fill-down, a row with no order or reference belongs to the one above.</source>
        <translation>加上 --fill-down 后，没有订单或参考号的行属于上一行。</translation>
    </message>
    <message>
        <source>Set a unit and a pack with change-product SKU --unit NAME --pack NAME=N.</source>
        <translation>请用 change-product SKU --unit NAME --pack NAME=N 设置单位和包装。</translation>
    </message>
    <message>
        <source>Set the shelf stock of the products in a stock list.</source>
        <translation>按库存清单设定其中商品的在库数量。</translation>
    </message>
    <message>
        <source>Add or change products from a list.</source>
        <translation>按清单添加或更改商品。</translation>
    </message>
</context>
<context>
    <name>FindingWords</name>
    <message>
        <source>Batch %1 of %2 is oversold: it has %3, and its lines take %4.</source>
        <translation>%2 的批次 %1 已超卖：数量为 %3，订单行却占用 %4。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 shows %3 allocated, but its lines add up to %4.</source>
        <translation>%2 的批次 %1 显示已分配 %3，但订单行合计为 %4。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 shows %3 dispatched, but its lines add up to %4.</source>
        <translation>%2 的批次 %1 显示已发货 %3，但订单行合计为 %4。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is wrongly marked as used up, or as not used up.</source>
        <translation>%2 的批次 %1 是否已用完的标记有误。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is held, but has lines on it.</source>
        <translation>%2 的批次 %1 已冻结，但仍分配有订单行。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is in transit, but lines were dispatched from it.</source>
        <translation>%2 的批次 %1 仍在途，但已有订单行从中发货。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 has a quantity of %3, but its history adds up to %4.</source>
        <translation>%2 的批次 %1 数量为 %3，但历史记录合计为 %4。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 shows %3 dispatched, but its history adds up to %4.</source>
        <translation>%2 的批次 %1 显示已发货 %3，但历史记录合计为 %4。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is number %3, but only %4 were entered.</source>
        <translation>%2 的批次 %1 序号为 %3，但只录入过 %4 个批次。</translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 is on a batch that does not exist.</source>
        <translation>订单 %1 的 %2 订单行分配到了不存在的批次。</translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 has an impossible state or quantity.</source>
        <translation>订单 %1 的 %2 订单行的状态或数量无效。</translation>
    </message>
    <message>
        <source>The parts of order %1&apos;s line of %2 do not make up one line.</source>
        <translation>订单 %1 的 %2 订单行的各部分无法组成一个完整的订单行。</translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 is wrongly marked as finished, or as open.</source>
        <translation>订单 %1 的 %2 订单行是否已完成的标记有误。</translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 is newer than the last one entered.</source>
        <translation>订单 %1 的 %2 订单行比最后录入的订单行还新。</translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 is being picked from a batch in transit.</source>
        <translation>订单 %1 的 %2 订单行正在从在途批次拣货。</translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 is a backorder, although there is room for it.</source>
        <translation>订单 %1 的 %2 订单行为欠货，但可用量其实足够。</translation>
    </message>
    <message>
        <source>Batch or order %1 names a product that does not exist.</source>
        <translation>批次或订单 %1 引用了不存在的商品。</translation>
    </message>
    <message>
        <source>%1 shows %2 in the warehouse, but its batches add up to %3.</source>
        <translation>%1 显示在库 %2，但批次合计为 %3。</translation>
    </message>
    <message>
        <source>%1 shows %2 in transit, but its batches add up to %3.</source>
        <translation>%1 显示在途 %2，但批次合计为 %3。</translation>
    </message>
    <message>
        <source>%1 shows %2 allocated, but its lines add up to %3.</source>
        <translation>%1 显示已分配 %2，但订单行合计为 %3。</translation>
    </message>
    <message>
        <source>%1 shows %2 backordered, but its lines add up to %3.</source>
        <translation>%1 显示欠货 %2，但订单行合计为 %3。</translation>
    </message>
    <message>
        <source>%1 counts its backorders as %2, but has %3.</source>
        <translation>%1 记录的欠货为 %2 笔，实际为 %3 笔。</translation>
    </message>
    <message>
        <source>%1 is at version %2, but its history ends at %3.</source>
        <translation>%1 的版本为 %2，但历史记录止于 %3。</translation>
    </message>
    <message>
        <source>%1 is filed under another spelling than its own.</source>
        <translation>%1 存档所用的写法与其本身不一致。</translation>
    </message>
    <message>
        <source>%1 of %2 is filed under another spelling than its own.</source>
        <translation>%2 的 %1 存档所用的写法与其本身不一致。</translation>
    </message>
    <message>
        <source>Order %1 has lines, but no record of its own.</source>
        <translation>订单 %1 有订单行，但没有订单记录。</translation>
    </message>
    <message>
        <source>Order %1 has no lines.</source>
        <translation>订单 %1 没有订单行。</translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 has another customer, date or priority than the order.</source>
        <translation>订单 %1 中 %2 的订单行，其客户、日期或优先级与订单不一致。</translation>
    </message>
    <message>
        <source>The history lacks the last change of order %1.</source>
        <translation>历史记录中缺少订单 %1 的最近一次更改。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 has %3 in a location, but its movements there add up to %4.</source>
        <translation>%2 的批次 %1 在某库位有 %3，但该库位的出入库合计为 %4。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 shows %3 dispatched, but its dispatches add up to %4.</source>
        <translation>%2 的批次 %1 显示已发货 %3，但其发货单合计为 %4。</translation>
    </message>
    <message>
        <source>The stock card of %1 shows a balance of %2, where its movements add up to %3.</source>
        <translation>%1 的库存卡显示结存 %2，但其出入库合计为 %3。</translation>
    </message>
    <message>
        <source>Dispatch %1 lacks its entry in the history, its order or its goods.</source>
        <translation>发货单 %1 缺少历史记录、订单或货品。</translation>
    </message>
    <message>
        <source>The settings are at version %1, but their history ends at %2.</source>
        <translation>设置的版本为 %1，但其历史记录止于 %2。</translation>
    </message>
    <message>
        <source>More has come back of dispatch %1 than left with it.</source>
        <translation>发货 %1 的退回数量多于发出数量。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 has %3 in the warehouse, but its locations add up to %4.</source>
        <translation>%2 的批次 %1 在库 %3，但各库位合计为 %4。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is filed under other locations than its own.</source>
        <translation>%2 的批次 %1 登记在并非其所在的库位下。</translation>
    </message>
</context>
<context>
    <name>Label</name>
    <message>
        <source>Batch labels</source>
        <translation>批次标签</translation>
    </message>
    <message>
        <source>Lot %1</source>
        <translation>批号 %1</translation>
    </message>
    <message>
        <source>Expires %1</source>
        <translation>有效期至 %1</translation>
    </message>
    <message>
        <source>Batch %1</source>
        <translation>批次 %1</translation>
    </message>
    <message>
        <source>Location labels</source>
        <translation>库位标签</translation>
    </message>
</context>
<context>
    <name>OrderReports</name>
    <message>
        <source>Pick list</source>
        <translation>拣货单</translation>
    </message>
    <message numerus="yes">
        <source>%Ln order(s)</source>
        <translation>
            <numerusform>%Ln 个订单</numerusform>
        </translation>
    </message>
    <message>
        <source>Printed %1</source>
        <translation>打印日期 %1</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>商品</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>Expiry</source>
        <translation>有效期</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>合计</translation>
    </message>
    <message>
        <source>To follow</source>
        <translation>后续补发</translation>
    </message>
    <message>
        <source>Dispatched %1</source>
        <translation>发货日期 %1</translation>
    </message>
    <message>
        <source>Packing slip</source>
        <translation>装箱单</translation>
    </message>
    <message>
        <source>Urgent</source>
        <translation>加急</translation>
    </message>
    <message>
        <source>Needed by %1</source>
        <translation>要货日期 %1</translation>
    </message>
    <message>
        <source>Lot %1</source>
        <translation>批号 %1</translation>
    </message>
    <message>
        <source>Out of stock</source>
        <translation>库存不足</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>已过期</translation>
    </message>
    <message>
        <source>Arrives %1</source>
        <translation>预计 %1 到货</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>到货逾期</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>库位</translation>
    </message>
    <message>
        <source>Not ready: do not pick</source>
        <translation>未就绪：请勿拣货</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>Dispatch no. %1</source>
        <translation>发货单号 %1</translation>
    </message>
    <message>
        <source>Tracking %1</source>
        <translation>运单号 %1</translation>
    </message>
    <message>
        <source>Customer&apos;s phone: %1</source>
        <translation>客户电话：%1</translation>
    </message>
    <message>
        <source>Customer&apos;s mail: %1</source>
        <translation>客户邮箱：%1</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Packing slips</source>
        <translation>装箱单</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>批号</translation>
    </message>
    <message>
        <source>For</source>
        <translation>分给</translation>
    </message>
    <message>
        <source>In packs</source>
        <translation>按包装</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Page %L1 of %L2</source>
        <translation>第 %L1 页，共 %L2 页</translation>
    </message>
</context>
<context>
    <name>ScanWording</name>
    <message>
        <source>Now scan the label’s barcode that begins with (01) or (02).</source>
        <translation>请接着扫描标签上以 (01) 或 (02) 开头的条码。</translation>
    </message>
    <message>
        <source>Counted already: this is pallet or carton %1 again.</source>
        <translation>已清点过：托盘或箱 %1 重复扫描。</translation>
    </message>
    <message>
        <source>Wrong item: “%1” is not on this list.</source>
        <translation>商品错误：“%1”不在此清单中。</translation>
    </message>
    <message>
        <source>No product has the barcode “%1”. You can add %2 to a product’s settings.</source>
        <translation>没有条码为“%1”的商品。可在商品设置中添加 %2。</translation>
    </message>
    <message>
        <source>No order, shipment, batch or product has the code “%1”.</source>
        <translation>没有编码为“%1”的订单、到货单、批次或商品。</translation>
    </message>
    <message>
        <source>%1 is on this list in several lots. Scan its lot or its batch label, or type the number in its row.</source>
        <translation>%1 在此清单中有多个批号。请扫描其批号或批次标签，或在对应行中输入数量。</translation>
    </message>
    <message>
        <source>Wrong batch: this list wants %1 of batch %2.</source>
        <translation>批次错误：此清单需要批次 %2 的 %1。</translation>
    </message>
    <message>
        <source>Expired: by its label, this %1 was good until %2.</source>
        <translation>已过期：标签显示此 %1 的有效期至 %2。</translation>
    </message>
    <message>
        <source>Too many: all of %1 is ticked off already.</source>
        <translation>数量超出：%1 已全部核对完毕。</translation>
    </message>
    <message>
        <source>Too many: this label is for %1 of %2, more than the list still needs.</source>
        <extracomment>%1 is a quantity, and %2 a SKU.</extracomment>
        <translation>数量超出：此标签为 %2（数量 %1），超过清单尚需的数量。</translation>
    </message>
    <message>
        <source>%1: %2 of %3.</source>
        <extracomment>A SKU, how many are counted, and how many are expected.</extracomment>
        <translation>%1：%2 / %3。</translation>
    </message>
    <message>
        <source>Wrong lot: this %1 is of lot %2, and the list wants lot %3.</source>
        <translation>批号错误：此 %1 的批号为 %2，清单需要批号 %3。</translation>
    </message>
    <message>
        <source>If the label says otherwise, set the scanner to send the group separator (GS).</source>
        <translation>如与标签所印不符，请将扫描枪设置为发送分组符 (GS)。</translation>
    </message>
    <message>
        <source>Cannot read “%1”: field (%2) has a wrong check digit.</source>
        <translation>无法读取“%1”：字段 (%2) 的校验位有误。</translation>
    </message>
    <message>
        <source>Cannot read “%1”: field (%2) is not a date.</source>
        <translation>无法读取“%1”：字段 (%2) 不是日期。</translation>
    </message>
    <message>
        <source>Cannot read “%1”: field (%2) is too long. Set the scanner to send the group separator (GS).</source>
        <translation>无法读取“%1”：字段 (%2) 过长。请将扫描枪设置为发送分组符 (GS)。</translation>
    </message>
    <message>
        <source>Cannot read “%1”: it is not a GS1 label.</source>
        <translation>无法读取“%1”：这不是 GS1 标签。</translation>
    </message>
    <message>
        <source>Cannot read “%1”: field (%2) is incomplete or damaged.</source>
        <translation>无法读取“%1”：字段 (%2) 不完整或已损坏。</translation>
    </message>
    <message>
        <source>The scanner seems set to a US keyboard, and this computer to a German one.</source>
        <translation>扫描枪似乎设为美式键盘，而本机为德语键盘。</translation>
    </message>
    <message>
        <source>The scanner seems set to a US keyboard, and this computer to a French one.</source>
        <translation>扫描枪似乎设为美式键盘，而本机为法语键盘。</translation>
    </message>
    <message>
        <source>The scanner seems set to a US keyboard, and this computer to a Spanish one.</source>
        <translation>扫描枪似乎设为美式键盘，而本机为西班牙语键盘。</translation>
    </message>
    <message>
        <source>The scanner seems set to a US keyboard, and this computer to a Russian one.</source>
        <translation>扫描枪似乎设为美式键盘，而本机为俄语键盘。</translation>
    </message>
    <message>
        <source>The barcode may say “%1”. Set the scanner to this computer’s layout.</source>
        <translation>条码内容可能是“%1”。请将扫描枪设为本机的键盘布局。</translation>
    </message>
    <message>
        <source>%1: %2 counted, and only %3 expected.</source>
        <translation>%1：已清点 %2，但应有数量只有 %3。</translation>
    </message>
    <message>
        <source>This is the right batch. Now count what it holds.</source>
        <translation>批次正确。请清点其数量。</translation>
    </message>
</context>
<context>
    <name>StockReports</name>
    <message>
        <source>Location</source>
        <translation>库位</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>批号</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>账面数</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>已清点</translation>
    </message>
    <message>
        <source>Found besides</source>
        <translation>另外发现</translation>
    </message>
    <message>
        <source>Stocktake</source>
        <translation>盘点</translation>
    </message>
    <message>
        <source>Printed %1</source>
        <translation>打印日期 %1</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>商品</translation>
    </message>
    <message>
        <source>In packs</source>
        <translation>按包装</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Purchase order</source>
        <translation>采购订单</translation>
    </message>
    <message>
        <source>Ordered %1</source>
        <translation>订购日期 %1</translation>
    </message>
    <message>
        <source>Needed by %1</source>
        <translation>要货日期 %1</translation>
    </message>
</context>
<context>
    <name>SupplyPainter</name>
    <message>
        <source>Today</source>
        <translation>今天</translation>
    </message>
    <message>
        <source>Here</source>
        <translation>在库</translation>
    </message>
    <message>
        <source>d MMM</source>
        <extracomment>A QDate format: a day of this year, under a bar of a chart.</extracomment>
        <translation>M月d日</translation>
    </message>
    <message>
        <source>Order lines</source>
        <translation>订单行</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>可用量</translation>
    </message>
    <message>
        <source>Held or expired</source>
        <translation>冻结或已过期</translation>
    </message>
</context>
<context>
    <name>SupplyWords</name>
    <message>
        <source>%1 of %2 allocated.</source>
        <extracomment>A part and the whole, both quantities.</extracomment>
        <translation>已分配 %1，共 %2。</translation>
    </message>
    <message>
        <source>Held: %1</source>
        <translation>已冻结：%1</translation>
    </message>
    <message>
        <source>Unusable: its expiry is %1.</source>
        <translation>不可用：有效期至 %1。</translation>
    </message>
    <message>
        <source>%1 free.</source>
        <translation>可用量 %1。</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Order %1 has %2 of batch %3.</source>
        <translation>订单 %1 从批次 %3 分配到数量 %2。</translation>
    </message>
    <message>
        <source>Order %1 is short of %2.</source>
        <translation>订单 %1 缺货 %2。</translation>
    </message>
    <message>
        <source>Needed by %1.</source>
        <translation>要货日期为 %1。</translation>
    </message>
    <message>
        <source>Urgent.</source>
        <translation>加急。</translation>
    </message>
    <message numerus="yes">
        <source>%1 short, for %Ln line(s).</source>
        <translation>
            <numerusform>缺货 %1，涉及 %Ln 个订单行。</numerusform>
        </translation>
    </message>
    <message>
        <source>Batch %1 is in the warehouse.</source>
        <translation>批次 %1 在库。</translation>
    </message>
    <message>
        <source>Batch %1 is overdue since %2.</source>
        <translation>批次 %1 到货逾期，原定 %2 到货。</translation>
    </message>
    <message>
        <source>Batch %1 arrives on %2.</source>
        <translation>批次 %1 预计 %2 到货。</translation>
    </message>
</context>
<context>
    <name>Words</name>
    <message>
        <source>Changed batch %1 of %2 to %3, due %4</source>
        <translation>已将 %2 的批次 %1 改为数量 %3，预计 %4 到货</translation>
    </message>
    <message>
        <source>Changed the ETA of batch %1 of %2 to %3</source>
        <translation>已将 %2 的批次 %1 的预计到货日改为 %3</translation>
    </message>
    <message>
        <source>Changed batch %1 of %2 to %3</source>
        <translation>已将 %2 的批次 %1 的数量改为 %3</translation>
    </message>
    <message>
        <source>Changed batch %1 of %2</source>
        <translation>已修改 %2 的批次 %1</translation>
    </message>
    <message>
        <source>Undid a change</source>
        <translation>已撤销一项更改</translation>
    </message>
    <message>
        <source>Undid “%1”</source>
        <translation>已撤销“%1”</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <extracomment>An action, then its reason, location or the like.</extracomment>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>The file had nothing new.</source>
        <translation>文件中没有新内容。</translation>
    </message>
    <message numerus="yes">
        <source>Imported %Ln line(s): %1 placed, %2 backordered.</source>
        <translation>
            <numerusform>已导入 %Ln 个订单行：%1 个已分配，%2 个欠货。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Imported %Ln batch(es).</source>
        <translation>
            <numerusform>已导入 %Ln 个批次。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changed %Ln line(s).</source>
        <translation>
            <numerusform>已修改 %Ln 个订单行。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changed %Ln batch(es).</source>
        <translation>
            <numerusform>已修改 %Ln 个批次。</numerusform>
        </translation>
    </message>
    <message>
        <source>It is on batch %1.</source>
        <translation>已分配到批次 %1。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) now has a batch.</source>
        <translation>
            <numerusform>%Ln 个订单行现已分配到批次。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) moved to another batch.</source>
        <translation>
            <numerusform>%Ln 个订单行已移到其他批次。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) went on backorder.</source>
        <translation>
            <numerusform>%Ln 个订单行转为欠货。</numerusform>
        </translation>
    </message>
    <message>
        <source>Added batch %1 with %3 of %2</source>
        <extracomment>%3 is a quantity, and %2 a SKU.</extracomment>
        <translation>已添加 %2 的批次 %1（数量 %3）</translation>
    </message>
    <message>
        <source>Cancelled batch %1 of %2</source>
        <translation>已取消 %2 的批次 %1</translation>
    </message>
    <message>
        <source>Moved shipment %1 to %2</source>
        <translation>已将到货单 %1 改期至 %2</translation>
    </message>
    <message>
        <source>Entered %3 of %2 for order %1</source>
        <extracomment>%3 is a quantity, and %2 a SKU.</extracomment>
        <translation>已为订单 %1 录入 %2（数量 %3）</translation>
    </message>
    <message>
        <source>Entered order %1</source>
        <translation>已录入订单 %1</translation>
    </message>
    <message>
        <source>Changed order %1</source>
        <translation>已修改订单 %1</translation>
    </message>
    <message>
        <source>Cancelled order %1</source>
        <translation>已取消订单 %1</translation>
    </message>
    <message>
        <source>Amended %2 in order %1 to %3</source>
        <translation>已将订单 %1 中 %2 的数量改为 %3</translation>
    </message>
    <message>
        <source>Reallocated %2 in order %1</source>
        <translation>已重新分配订单 %1 中的 %2</translation>
    </message>
    <message>
        <source>Cancelled %2 in order %1</source>
        <translation>已取消订单 %1 中的 %2</translation>
    </message>
    <message>
        <source>Moved %2 in order %1 to a chosen batch</source>
        <translation>已将订单 %1 中的 %2 移到指定批次</translation>
    </message>
    <message>
        <source>Gave %2 in order %1 another order&apos;s place</source>
        <translation>已将另一订单的库存转给订单 %1 中的 %2</translation>
    </message>
    <message>
        <source>Received batch %1 of %2</source>
        <translation>%2 的批次 %1 已收货</translation>
    </message>
    <message>
        <source>Received shipment %1</source>
        <translation>到货单 %1 已收货</translation>
    </message>
    <message>
        <source>Started picking %1</source>
        <translation>%1 已开始拣货</translation>
    </message>
    <message>
        <source>Put order %1 back</source>
        <translation>已放回订单 %1 的货物</translation>
    </message>
    <message>
        <source>Dispatched order %1</source>
        <translation>订单 %1 已发货</translation>
    </message>
    <message>
        <source>Counted %3 in batch %1 of %2</source>
        <translation>已盘点 %2 的批次 %1，实盘 %3</translation>
    </message>
    <message>
        <source>Changed the location of batch %1 of %2</source>
        <translation>已修改 %2 的批次 %1 的库位</translation>
    </message>
    <message>
        <source>Put batch %1 of %2 on hold</source>
        <translation>已冻结 %2 的批次 %1</translation>
    </message>
    <message>
        <source>Released batch %1 of %2</source>
        <translation>已解冻 %2 的批次 %1</translation>
    </message>
    <message>
        <source>Changed the settings of %1</source>
        <translation>已修改 %1 的设置</translation>
    </message>
    <message>
        <source>Changed the settings of several products</source>
        <translation>已修改多个商品的设置</translation>
    </message>
    <message>
        <source>Rebalanced %1</source>
        <translation>已优化 %1 的分配</translation>
    </message>
    <message>
        <source>Rebalanced several products</source>
        <translation>已优化多个商品的分配</translation>
    </message>
    <message>
        <source>Imported shipments from %1</source>
        <translation>已从 %1 导入到货单</translation>
    </message>
    <message>
        <source>Imported orders from %1</source>
        <translation>已从 %1 导入订单</translation>
    </message>
    <message>
        <source>Nothing needed to change.</source>
        <translation>无需更改。</translation>
    </message>
    <message>
        <source>%1.</source>
        <extracomment>Ends a sentence.</extracomment>
        <translation>%1。</translation>
    </message>
    <message>
        <source>Only a warehouse on a PostgreSQL server has roles.</source>
        <translation>只有 PostgreSQL 服务器上的仓库才有角色。</translation>
    </message>
    <message>
        <source>Only a manager may change roles, and %1 is not one.</source>
        <translation>只有主管才能更改角色，而 %1 不是主管。</translation>
    </message>
    <message>
        <source>The server has no login “%1”. Check its spelling and letter case, or ask the server&apos;s administrator to create it.</source>
        <translation>服务器上没有登录账号“%1”。请检查拼写和大小写，或请服务器管理员创建。</translation>
    </message>
    <message>
        <source>%1 has no role in this warehouse.</source>
        <translation>%1 在此仓库中没有角色。</translation>
    </message>
    <message>
        <source>%1 owns the database or the server, and so is always a manager.</source>
        <translation>%1 是数据库或服务器的所有者，因此始终是主管。</translation>
    </message>
    <message>
        <source>%1 has a higher role through a group on the server. Ask the server&apos;s administrator to change that first.</source>
        <translation>%1 通过服务器上的用户组拥有更高的角色。请先让服务器管理员更改。</translation>
    </message>
    <message>
        <source>Only the database&apos;s owner may restore a backup, and %1 is not.</source>
        <translation>只有数据库所有者才能恢复备份，而 %1 不是所有者。</translation>
    </message>
    <message>
        <source>%1 is the warehouse itself. Choose another name for the backup.</source>
        <translation>%1 是仓库本身。请为备份另选名称。</translation>
    </message>
    <message>
        <source>%1 is a warehouse that is in use, not a backup. Choose another file.</source>
        <translation>%1 是正在使用的仓库，不是备份。请选择其他文件。</translation>
    </message>
    <message>
        <source>%1 exists and is not an Allot backup, so it has been left as it is. Choose another name.</source>
        <translation>%1 已存在且不是 Allot 备份，因此未作改动。请另选名称。</translation>
    </message>
    <message>
        <source>Viewer</source>
        <translation>查看者</translation>
    </message>
    <message>
        <source>Clerk</source>
        <translation>仓管员</translation>
    </message>
    <message>
        <source>Manager</source>
        <translation>主管</translation>
    </message>
    <message>
        <source>A viewer sees everything and changes nothing.</source>
        <translation>查看者可查看全部内容，但不能更改。</translation>
    </message>
    <message>
        <source>A clerk enters orders, imports files and does warehouse work.</source>
        <translation>仓管员可录入订单、导入文件并进行仓库作业。</translation>
    </message>
    <message>
        <source>A manager does a clerk&apos;s work, changes product settings and grants roles.</source>
        <translation>主管除仓管员的工作外，还可修改商品设置和授予角色。</translation>
    </message>
    <message>
        <source>The backup %1 does not exist.</source>
        <translation>备份 %1 不存在。</translation>
    </message>
    <message>
        <source>%1 is not an Allot backup. Nothing was restored.</source>
        <translation>%1 不是 Allot 备份。未恢复任何内容。</translation>
    </message>
    <message>
        <source>The backup %1 is damaged, so nothing was restored. Try an older one.</source>
        <translation>备份 %1 已损坏，未恢复任何内容。请尝试更早的备份。</translation>
    </message>
    <message>
        <source>%1 is on a network share, where a second computer or a dropped connection can damage it. To share a warehouse, move it to a PostgreSQL server.</source>
        <translation>%1 位于网络共享位置，其他电脑同时访问或连接中断都可能使其损坏。如需共享仓库，请将其迁移到 PostgreSQL 服务器。</translation>
    </message>
    <message>
        <source>Order %1 has no line for %2.</source>
        <translation>订单 %1 没有 %2 的订单行。</translation>
    </message>
    <message>
        <source>Order %1 already has a line for %3 of %2. Amend that line to change its quantity.</source>
        <extracomment>%3 is a quantity, and %2 a SKU.</extracomment>
        <translation>订单 %1 已有 %2 的订单行（数量 %3）。如需更改数量，请修改该订单行。</translation>
    </message>
    <message>
        <source>The line for %2 in order %1 is cancelled.</source>
        <translation>订单 %1 的 %2 订单行已取消。</translation>
    </message>
    <message>
        <source>The line for %2 in order %1 has been dispatched, and can no longer change.</source>
        <translation>订单 %1 的 %2 订单行已发货，不能再更改。</translation>
    </message>
    <message>
        <source>%3 of %2 have already left for order %1, so the quantity must be more than that. To drop the rest, cancel the line.</source>
        <extracomment>%3 is a quantity, and %2 a SKU.</extracomment>
        <translation>订单 %1 的 %2 已发出 %3，因此数量必须大于此数。如不再需要剩余部分，请取消该订单行。</translation>
    </message>
    <message>
        <source>No batch can take the %3 of %2 for order %1. The line stays where it is.</source>
        <extracomment>%3 is a quantity, and %2 a SKU.</extracomment>
        <translation>没有批次能满足订单 %1 的 %2（数量 %3）。该订单行保持不变。</translation>
    </message>
    <message>
        <source>The line for %2 in order %1 is on no batch, so it has no place to give.</source>
        <translation>订单 %1 的 %2 订单行未分配批次，没有可转让的库存。</translation>
    </message>
    <message>
        <source>Somebody has changed the line for %2 in order %1 meanwhile: it is now for %3. Nothing was overwritten.</source>
        <translation>其间有人修改了订单 %1 的 %2 订单行，现在数量为 %3。未覆盖任何内容。</translation>
    </message>
    <message>
        <source>There is no batch %1 of %2.</source>
        <translation>%2 没有批次 %1。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 already exists, with a quantity of %3. Change that batch, or use another reference.</source>
        <translation>%2 的批次 %1 已存在，数量为 %3。请修改该批次，或使用其他参考号。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is still in transit. Receive it first.</source>
        <translation>%2 的批次 %1 仍在途。请先收货。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 has already been received: it is in the warehouse.</source>
        <translation>%2 的批次 %1 已收货，现已在库。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is cancelled.</source>
        <translation>%2 的批次 %1 已取消。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 cannot be smaller than the %3 that have been dispatched from it.</source>
        <translation>%2 的批次 %1 的数量不能少于已发货的 %3。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 has room for only %3.</source>
        <translation>%2 的批次 %1 的可用量只有 %3。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is on hold, and takes no lines until it is released.</source>
        <translation>%2 的批次 %1 已冻结，解冻前不能分配。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 has expired, or will have when it arrives.</source>
        <translation>%2 的批次 %1 已过期，或到货时将已过期。</translation>
    </message>
    <message>
        <source>All %3 of batch %1 of %2 were counted in, so there is no rest to give a date.</source>
        <translation>%2 的批次 %1 已全数（%3）清点入库，没有需要指定日期的剩余部分。</translation>
    </message>
    <message>
        <source>Give a reason for this change to batch %1 of %2.</source>
        <translation>请填写修改 %2 的批次 %1 的原因。</translation>
    </message>
    <message>
        <source>Somebody has changed batch %1 of %2 meanwhile: its quantity is now %3. Nothing was overwritten.</source>
        <translation>其间有人修改了 %2 的批次 %1，现在数量为 %3。未覆盖任何内容。</translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>另有 %Ln 项</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2, due %3)</source>
        <translation>%1（数量 %2，预计 %3 到货）</translation>
    </message>
    <message>
        <source>%1 (%2, in the warehouse)</source>
        <translation>%1（数量 %2，在库）</translation>
    </message>
    <message>
        <source>%1 of %2: still in transit</source>
        <extracomment>%1 is a quantity, and %2 a SKU.</extracomment>
        <translation>%2（数量 %1）：仍在途</translation>
    </message>
    <message>
        <source>%1 of %2: on an expired batch</source>
        <extracomment>%1 is a quantity, and %2 a SKU.</extracomment>
        <translation>%2（数量 %1）：批次已过期</translation>
    </message>
    <message>
        <source>%1 of %2: backordered</source>
        <extracomment>%1 is a quantity, and %2 a SKU.</extracomment>
        <translation>%2（数量 %1）：欠货</translation>
    </message>
    <message>
        <source>There is no order %1.</source>
        <translation>订单 %1 不存在。</translation>
    </message>
    <message>
        <source>Order %1 needs at least one line.</source>
        <translation>订单 %1 至少需要一个订单行。</translation>
    </message>
    <message>
        <source>Order %1 has no open lines: all are dispatched or cancelled.</source>
        <translation>订单 %1 没有未完成的订单行：均已发货或取消。</translation>
    </message>
    <message>
        <source>Order %1 is not wholly ready (%2).</source>
        <translation>订单 %1 尚未全部就绪（%2）。</translation>
    </message>
    <message>
        <source>Nothing of order %1 is ready (%2).</source>
        <translation>订单 %1 没有已就绪的货物（%2）。</translation>
    </message>
    <message>
        <source>There is no shipment %1.</source>
        <translation>到货单 %1 不存在。</translation>
    </message>
    <message>
        <source>Nothing of shipment %1 is in transit: it has already been received, or was cancelled.</source>
        <translation>到货单 %1 没有在途货物：已收货或已取消。</translation>
    </message>
    <message>
        <source>Shipment %1 has batches due on different days (%2). Say which are meant.</source>
        <translation>到货单 %1 中各批次的预计到货日不同（%2）。请指明是哪些批次。</translation>
    </message>
    <message>
        <source>Nothing of shipment %1 is due on that day. It is due on %2.</source>
        <translation>到货单 %1 没有在该日到货的货物。其预计到货日为 %2。</translation>
    </message>
    <message>
        <source>You have no change left to undo.</source>
        <translation>您没有可撤销的更改。</translation>
    </message>
    <message>
        <source>“%1” records work with real goods. Undoing it needs your confirmation.</source>
        <translation>“%1”记录的是实物作业，撤销需要您确认。</translation>
    </message>
    <message>
        <source>That is no longer your last change, which is now “%1”.</source>
        <translation>这已不是您的上一次更改，现在的上一次更改是“%1”。</translation>
    </message>
    <message>
        <source>“%1” cannot be undone, because %2 has changed since.</source>
        <translation>无法撤销“%1”，因为 %2 此后已有变动。</translation>
    </message>
    <message>
        <source>“%1” cannot be undone, because %2 has changed %3 since (“%4”, %5).</source>
        <translation>无法撤销“%1”，因为 %2 此后更改了 %3（“%4”，%5）。</translation>
    </message>
    <message numerus="yes">
        <source>Nothing was imported, because of %Ln bad row(s).</source>
        <translation>
            <numerusform>有 %Ln 行数据有误，未导入任何内容。</numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>Unknown SKU %1: there is no such product.</source>
        <translation>未知 SKU %1：没有此商品。</translation>
    </message>
    <message>
        <source>The quantity must be from %1 to %2, not %3.</source>
        <translation>数量必须在 %1 到 %2 之间，不能是 %3。</translation>
    </message>
    <message>
        <source>%1 is above the order limit of %2, which is %3.</source>
        <translation>数量 %1 超过了 %2 的订购上限 %3。</translation>
    </message>
    <message>
        <source>It is not clear which batch %1 of %2 is meant: %3, or a further one.</source>
        <translation>无法确定 %2 的批次 %1 指的是哪一个：%3，还是另一个新批次。</translation>
    </message>
    <message>
        <source>the database</source>
        <translation>数据库</translation>
    </message>
    <message>
        <source>Other desks kept changing the same products. Nothing was changed; please try again.</source>
        <translation>其他工作站一直在修改相同的商品。未作任何更改，请重试。</translation>
    </message>
    <message>
        <source>Another program has locked %1. Nothing was changed; try again when it has finished.</source>
        <translation>另一个程序锁定了 %1。未作任何更改，请待其结束后重试。</translation>
    </message>
    <message>
        <source>Stopped. Nothing was changed.</source>
        <translation>已停止。未作任何更改。</translation>
    </message>
    <message>
        <source>The connection to %1 was lost. Nothing was changed.</source>
        <translation>与 %1 的连接已断开。未作任何更改。</translation>
    </message>
    <message>
        <source>The server was lost during the commit and could not be asked again. Once it is back, the history shows whether the change was saved.</source>
        <translation>提交时与服务器的连接中断，且无法再次查询。服务器恢复后，可在历史记录中查看更改是否已保存。</translation>
    </message>
    <message>
        <source>Could not reach %1. Check the host and port, the network, and that the server is running.</source>
        <translation>无法连接 %1。请检查主机、端口和网络，并确认服务器正在运行。</translation>
    </message>
    <message>
        <source>That is not a database address. Give a file, or postgresql://user@host:port/name. In a password, write @ as %1 and / as %2.</source>
        <translation>这不是数据库地址。请指定文件或 postgresql://user@host:port/name。密码中的 @ 请写作 %1，/ 请写作 %2。</translation>
    </message>
    <message>
        <source>The login to %1 was refused. Check the user name and the password.</source>
        <translation>登录 %1 被拒绝。请检查用户名和密码。</translation>
    </message>
    <message>
        <source>Could not make a secure connection to %1. Check the TLS mode and the server&apos;s certificate.</source>
        <translation>无法与 %1 建立安全连接。请检查 TLS 模式和服务器证书。</translation>
    </message>
    <message>
        <source>%1 does not store UTF-8. Create the database with ENCODING UTF8.</source>
        <translation>%1 未使用 UTF-8 存储。请用 ENCODING UTF8 创建数据库。</translation>
    </message>
    <message>
        <source>Your login has no role in %1. Ask a manager to grant you one.</source>
        <translation>您的登录账号在 %1 中没有角色。请联系主管授予。</translation>
    </message>
    <message>
        <source>Your role does not permit this. Nothing was changed.</source>
        <translation>您的角色无权执行此操作。未作任何更改。</translation>
    </message>
    <message>
        <source>Could not change %1, because it is read-only.</source>
        <translation>%1 为只读，无法更改。</translation>
    </message>
    <message>
        <source>Could not open or write %1. Check that its folder exists and that you may write there.</source>
        <translation>无法打开或写入 %1。请确认其文件夹存在，且您有写入权限。</translation>
    </message>
    <message>
        <source>Could not write %1: the disk is full, or failed. Nothing was changed.</source>
        <translation>无法写入 %1：磁盘已满或出现故障。未作任何更改。</translation>
    </message>
    <message>
        <source>%1 is damaged. It has been left as it is; restore a backup.</source>
        <translation>%1 已损坏，现保持原样。请恢复备份。</translation>
    </message>
    <message>
        <source>%1 is not an Allot database. It has been left as it is.</source>
        <translation>%1 不是 Allot 数据库，未作改动。</translation>
    </message>
    <message>
        <source>%1 was written by a newer Allot. Update Allot to open it.</source>
        <translation>%1 由更新版本的 Allot 写入。请更新 Allot 后再打开。</translation>
    </message>
    <message>
        <source>%1 is not empty. A backup can only be restored into an empty database.</source>
        <translation>%1 不为空。备份只能恢复到空数据库。</translation>
    </message>
    <message>
        <source>Something failed in %1, and nothing was changed. The log has the details.</source>
        <translation>%1 中发生错误，未作任何更改。详情请查看日志。</translation>
    </message>
    <message>
        <source>The barcode %1 already belongs to %2.</source>
        <translation>条码 %1 已属于 %2。</translation>
    </message>
    <message>
        <source>The stock has changed since the preview, so nothing was done. Check the new preview.</source>
        <translation>预览后库存已有变动，因此未执行。请查看新的预览。</translation>
    </message>
    <message>
        <source>Allot ran into a fault of its own, and nothing was changed. The log has the details.</source>
        <translation>Allot 发生内部错误，未作任何更改。详情请查看日志。</translation>
    </message>
    <message>
        <source>%1 for order %2</source>
        <translation>订单 %2 的 %1</translation>
    </message>
    <message>
        <source>%1 is good only until %2, so this cannot be dispatched. Reallocate the line.</source>
        <translation>%1 的有效期仅至 %2，因此无法发货。请重新分配该订单行。</translation>
    </message>
    <message>
        <source>That is late: the order is needed by %1.</source>
        <translation>这将延误：订单的要货日期为 %1。</translation>
    </message>
    <message>
        <source>Why there</source>
        <translation>分配原因</translation>
    </message>
    <message>
        <source>Why it is short</source>
        <translation>缺货原因</translation>
    </message>
    <message>
        <source>There is none in the warehouse, and none on its way.</source>
        <translation>既无在库库存，也无在途库存。</translation>
    </message>
    <message numerus="yes">
        <source>The line also passes over %Ln more batch(es).</source>
        <translation>
            <numerusform>该订单行还跳过了另外 %Ln 个批次。</numerusform>
        </translation>
    </message>
    <message>
        <source>What would fill it</source>
        <translation>如何满足</translation>
    </message>
    <message numerus="yes">
        <source>This allows for the %Ln backorder(s) ahead of it in the queue.</source>
        <translation>
            <numerusform>已计入排在它前面的 %Ln 笔欠货。</numerusform>
        </translation>
    </message>
    <message>
        <source>What happened to it</source>
        <translation>变动经过</translation>
    </message>
    <message numerus="yes">
        <source>The history has %Ln earlier move(s).</source>
        <translation>
            <numerusform>历史记录中还有 %Ln 次更早的变动。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2: %3 (%4)</source>
        <extracomment>A time, a user, what happened to the line, and the change that caused it.</extracomment>
        <translation>%1，%2：%3（%4）</translation>
    </message>
    <message>
        <source>%1 on backorder.</source>
        <translation>数量 %1 欠货。</translation>
    </message>
    <message>
        <source>%1 being picked from %2.</source>
        <translation>数量 %1 正从 %2 拣货。</translation>
    </message>
    <message>
        <source>%1 dispatched from %2.</source>
        <translation>数量 %1 已从 %2 发货。</translation>
    </message>
    <message>
        <source>%1 cancelled.</source>
        <translation>数量 %1 已取消。</translation>
    </message>
    <message>
        <source>%1 on %2, which arrives on %3.</source>
        <translation>数量 %1 分配到 %2，该批次预计 %3 到货。</translation>
    </message>
    <message>
        <source>%1 on %2, which is overdue.</source>
        <translation>数量 %1 分配到 %2，该批次到货逾期。</translation>
    </message>
    <message>
        <source>%1 on %2, which is in the warehouse.</source>
        <translation>数量 %1 分配到 %2，该批次在库。</translation>
    </message>
    <message>
        <source>Someone placed it there by hand.</source>
        <translation>这是手动分配的。</translation>
    </message>
    <message>
        <source>No single batch had room for it, so it was split. Its promise is that of its last part.</source>
        <translation>没有单个批次的可用量足够，因此已拆分。承诺交期以最后一部分为准。</translation>
    </message>
    <message>
        <source>A placed line stays where it is until someone reallocates it.</source>
        <translation>已分配的订单行保持不变，直到有人重新分配。</translation>
    </message>
    <message>
        <source>No other batch can take all of it.</source>
        <translation>没有其他批次能满足全部数量。</translation>
    </message>
    <message>
        <source>%1 has room too, but stock in the warehouse goes before stock in transit.</source>
        <translation>%1 的可用量也足够，但在库库存优先于在途库存。</translation>
    </message>
    <message>
        <source>%1 has room too, but arrives later.</source>
        <translation>%1 的可用量也足够，但到货更晚。</translation>
    </message>
    <message>
        <source>%1 has room too, but the stock that expires first goes first.</source>
        <translation>%1 的可用量也足够，但先到期的库存先出。</translation>
    </message>
    <message>
        <source>%1 has room too, but was entered later.</source>
        <translation>%1 的可用量也足够，但录入更晚。</translation>
    </message>
    <message>
        <source>%1 is on hold: %2</source>
        <translation>%1 已冻结：%2</translation>
    </message>
    <message>
        <source>%1 was good only until %2.</source>
        <translation>%1 的有效期仅至 %2。</translation>
    </message>
    <message>
        <source>%1 expires on %2, before it arrives.</source>
        <translation>%1 于 %2 到期，早于到货日。</translation>
    </message>
    <message>
        <source>%1 has nothing free.</source>
        <translation>%1 没有可用量。</translation>
    </message>
    <message>
        <source>%1 has %2 free, the line needs %3.</source>
        <translation>%1 的可用量为 %2，该订单行需要 %3。</translation>
    </message>
    <message>
        <source>%1 has room for it now.</source>
        <translation>%1 现在的可用量已足够。</translation>
    </message>
    <message>
        <source>Rebalancing the product would fill it, with no more stock.</source>
        <translation>对该商品优化分配即可满足，无需增加库存。</translation>
    </message>
    <message>
        <source>Allowing the product&apos;s lines to be split would fill it, with no more stock.</source>
        <translation>允许拆分该商品的订单行即可满足，无需增加库存。</translation>
    </message>
    <message>
        <source>Releasing %1 would fill it.</source>
        <translation>解冻 %1 即可满足。</translation>
    </message>
    <message>
        <source>%1 more on %2 would fill it.</source>
        <translation>%2 的数量再增加 %1 即可满足。</translation>
    </message>
    <message>
        <source>A new batch of %1 would fill it.</source>
        <translation>新增一个数量为 %1 的批次即可满足。</translation>
    </message>
    <message>
        <source>entered from a file</source>
        <translation>从文件录入</translation>
    </message>
    <message>
        <source>%1 entered and placed on %2</source>
        <translation>录入数量 %1 并分配到 %2</translation>
    </message>
    <message>
        <source>%1 entered as a backorder</source>
        <translation>录入数量 %1，记为欠货</translation>
    </message>
    <message>
        <source>%1 cancelled</source>
        <translation>数量 %1 已取消</translation>
    </message>
    <message>
        <source>%1 dispatched from %2</source>
        <translation>数量 %1 已从 %2 发货</translation>
    </message>
    <message>
        <source>%1 removed</source>
        <translation>数量 %1 已移除</translation>
    </message>
    <message>
        <source>%1 moved from %2 to %3</source>
        <translation>数量 %1 已从 %2 移到 %3</translation>
    </message>
    <message>
        <source>%1 came off %2</source>
        <translation>数量 %1 已从 %2 解除分配</translation>
    </message>
    <message>
        <source>%1 placed on %2</source>
        <translation>数量 %1 已分配到 %2</translation>
    </message>
    <message>
        <source>%1 backordered</source>
        <translation>数量 %1 转为欠货</translation>
    </message>
    <message>
        <source>“%1” has characters that cannot be read.</source>
        <translation>“%1”含有无法读取的字符。</translation>
    </message>
    <message>
        <source>“%1…” is too long for a code. The limit is %2 bytes.</source>
        <translation>“%1…”作为编码过长。上限为 %2 字节。</translation>
    </message>
    <message>
        <source>The quantity is empty.</source>
        <translation>数量为空。</translation>
    </message>
    <message>
        <source>The quantity “%1” is not a whole number.</source>
        <translation>数量“%1”不是整数。</translation>
    </message>
    <message>
        <source>The SKU is empty.</source>
        <translation>SKU 为空。</translation>
    </message>
    <message>
        <source>The reference is empty.</source>
        <translation>参考号为空。</translation>
    </message>
    <message>
        <source>The order number is empty.</source>
        <translation>订单号为空。</translation>
    </message>
    <message>
        <source>The barcode is empty.</source>
        <translation>条码为空。</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <extracomment>The pattern of a date, as QLocale::toString() reads it.</extracomment>
        <translation>yyyy/M/d</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>现货</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>到货逾期</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>缺货</translation>
    </message>
    <message>
        <source>The database is missing: %1 does not exist.</source>
        <translation>找不到数据库：%1 不存在。</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>and more</source>
        <extracomment>Ends a list that is cut short.</extracomment>
        <translation>等</translation>
    </message>
    <message>
        <source>, </source>
        <translation>、</translation>
    </message>
    <message>
        <source>%1: the file has no column %2.</source>
        <translation>%1：文件中没有列 %2。</translation>
    </message>
    <message>
        <source>%1: it could be in any of the columns %2.</source>
        <translation>%1：可能是 %2 中的任意一列。</translation>
    </message>
    <message>
        <source>%1: the column is missing, unless it is %2.</source>
        <translation>%1：未找到该列，可能是 %2。</translation>
    </message>
    <message>
        <source>%1: the file has no header that names its column.</source>
        <translation>%1：文件中没有标明该列的表头。</translation>
    </message>
    <message>
        <source>%1: the column is missing, or has a header that Allot does not know.</source>
        <translation>%1：缺少该列，或 Allot 无法识别其表头。</translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln row(s) above the header (%1).</source>
        <translation>
            <numerusform>已略过表头上方的 %Ln 行（%1）。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln repeated header(s) (row %1).</source>
        <translation>
            <numerusform>已略过 %Ln 个重复表头（第 %1 行）。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln total(s) (row %1).</source>
        <translation>
            <numerusform>已略过 %Ln 个合计行（第 %1 行）。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln note(s) with no SKU or quantity (row %1).</source>
        <translation>
            <numerusform>已略过 %Ln 条没有 SKU 和数量的备注（第 %1 行）。</numerusform>
        </translation>
    </message>
    <message>
        <source>Read %1 in column %2 as “%3”, like the rest of that column.</source>
        <translation>已参照同列其他值，将列 %2 中的 %1 按“%3”读取。</translation>
    </message>
    <message>
        <source>Read %1 in column %2 as “%3”, like the file&apos;s other columns.</source>
        <translation>已参照文件的其他列，将列 %2 中的 %1 按“%3”读取。</translation>
    </message>
    <message>
        <source>Read %1 in column %2 as “%3”, as the profile says.</source>
        <translation>已依照导入方案，将列 %2 中的 %1 按“%3”读取。</translation>
    </message>
    <message>
        <source>Used the profile %1.</source>
        <translation>已使用导入方案 %1。</translation>
    </message>
    <message>
        <source>Used no profile, because several have these headers: %1.</source>
        <translation>未使用导入方案，因为有多个方案与这些表头相符：%1。</translation>
    </message>
    <message>
        <source>The file is not UTF-8, and was read as %1. If %2 looks wrong, choose another encoding.</source>
        <translation>文件不是 UTF-8 编码，已按 %1 读取。如果 %2 显示有误，请选择其他编码。</translation>
    </message>
    <message>
        <source>Read only the sheet %1.</source>
        <translation>仅读取了工作表 %1。</translation>
    </message>
    <message>
        <source>%1: the value given for all rows replaces column %2.</source>
        <translation>%1：为所有行指定的值将取代列 %2。</translation>
    </message>
    <message numerus="yes">
        <source>Kept %Ln batch(es) in transit until received (row %1).</source>
        <translation>
            <numerusform>%Ln 个批次在收货前保持在途（第 %1 行）。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept %Ln batch(es) as received (row %1).</source>
        <translation>
            <numerusform>%Ln 个批次保留收货结果（第 %1 行）。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept %Ln batch(es) as counted (row %1).</source>
        <translation>
            <numerusform>%Ln 个批次保留盘点结果（第 %1 行）。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept what has been dispatched, in %Ln row(s) (%1).</source>
        <translation>
            <numerusform>已保留 %Ln 行中已发货的部分（%1）。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept what has been cancelled, in %Ln row(s) (%1).</source>
        <translation>
            <numerusform>%Ln 行中已取消的部分保持不变（%1）。</numerusform>
        </translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>参考号</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>订单</translation>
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
        <translation>预计到货日</translation>
    </message>
    <message>
        <source>Product name</source>
        <translation>商品名称</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>批号</translation>
    </message>
    <message>
        <source>Expiry</source>
        <translation>有效期</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>库位</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>客户</translation>
    </message>
    <message>
        <source>Needed by</source>
        <translation>要货日期</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>year first</source>
        <translation>年在前</translation>
    </message>
    <message>
        <source>day first</source>
        <translation>日在前</translation>
    </message>
    <message>
        <source>month first</source>
        <translation>月在前</translation>
    </message>
    <message>
        <source>decimal point, 1,234.5</source>
        <translation>句点作小数点，1,234.5</translation>
    </message>
    <message>
        <source>decimal comma, 1.234,5</source>
        <translation>逗号作小数点，1.234,5</translation>
    </message>
    <message>
        <source>semicolon</source>
        <translation>分号</translation>
    </message>
    <message>
        <source>tab</source>
        <translation>制表符</translation>
    </message>
    <message>
        <source>bar</source>
        <translation>竖线</translation>
    </message>
    <message>
        <source>comma</source>
        <translation>逗号</translation>
    </message>
    <message>
        <source>There is no file %1.</source>
        <translation>文件 %1 不存在。</translation>
    </message>
    <message>
        <source>Could not read %1. Check that you may open it.</source>
        <translation>无法读取 %1。请检查您是否有权打开它。</translation>
    </message>
    <message>
        <source>%1 is a folder. Choose a CSV or xlsx file.</source>
        <translation>%1 是文件夹。请选择 CSV 或 xlsx 文件。</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 为空。</translation>
    </message>
    <message>
        <source>%1 is a compressed archive. Unpack it first.</source>
        <translation>%1 是压缩包。请先解压。</translation>
    </message>
    <message>
        <source>%1 is a PDF. Ask for it as a CSV or xlsx file.</source>
        <translation>%1 是 PDF。请索取 CSV 或 xlsx 格式的文件。</translation>
    </message>
    <message>
        <source>%1 is a picture. Ask for it as a CSV or xlsx file.</source>
        <translation>%1 是图片。请索取 CSV 或 xlsx 格式的文件。</translation>
    </message>
    <message>
        <source>%1 is a web page or an XML file. Open it in a spreadsheet program and save it as xlsx or CSV.</source>
        <translation>%1 是网页或 XML 文件。请用电子表格软件打开，并另存为 xlsx 或 CSV。</translation>
    </message>
    <message>
        <source>%1 is not a CSV or xlsx file.</source>
        <translation>%1 不是 CSV 或 xlsx 文件。</translation>
    </message>
    <message>
        <source>%1 is a damaged or incomplete workbook. Download or save it again.</source>
        <translation>工作簿 %1 已损坏或不完整。请重新下载或保存。</translation>
    </message>
    <message>
        <source>There is no encoding %1. Try UTF-8, windows-1252 or Shift_JIS.</source>
        <translation>编码 %1 不存在。请尝试 UTF-8、windows-1252 或 Shift_JIS。</translation>
    </message>
    <message>
        <source>Row %2 of %1 opens a quote (&quot;) that is never closed.</source>
        <translation>%1 第 %2 行的引号 (&quot;) 没有闭合。</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of 1 GB. Split it.</source>
        <translation>%1 超过 1 GB 的上限。请拆分文件。</translation>
    </message>
    <message>
        <source>%1 has more than the limit of %2 rows. Split it.</source>
        <translation>%1 超过 %2 行的上限。请拆分文件。</translation>
    </message>
    <message>
        <source>Row %2 of %1 has more than the limit of %3 columns.</source>
        <translation>%1 第 %2 行超过 %3 列的上限。</translation>
    </message>
    <message>
        <source>%1 has a cell longer than the limit of 64 KB.</source>
        <translation>%1 中有单元格超过 64 KB 的上限。</translation>
    </message>
    <message>
        <source>Row %2 of %1 has a cell longer than the limit of 64 KB.</source>
        <translation>%1 第 %2 行有单元格超过 64 KB 的上限。</translation>
    </message>
    <message>
        <source>Row %2 of %1 is longer than the limit of %3 MB.</source>
        <translation>%1 第 %2 行超过 %3 MB 的上限。</translation>
    </message>
    <message>
        <source>%1 unpacks to more than the limit of 1 GB a sheet and %2 MB of text. Split it, or save it as CSV.</source>
        <translation>%1 解压后超过上限（每个工作表 1 GB，文本 %2 MB）。请拆分文件，或另存为 CSV。</translation>
    </message>
    <message>
        <source>Stopped reading %1.</source>
        <translation>已停止读取 %1。</translation>
    </message>
    <message>
        <source>The rows could be on any of the sheets %1.</source>
        <translation>数据可能在 %1 中的任意一个工作表上。</translation>
    </message>
    <message>
        <source>The workbook has no sheet %1, only %2.</source>
        <translation>工作簿中没有工作表 %1，只有 %2。</translation>
    </message>
    <message>
        <source>Row %1, column %2: the date %3 could have the day or the year first.</source>
        <translation>第 %1 行，列 %2：日期 %3 可能是日在前，也可能是年在前。</translation>
    </message>
    <message>
        <source>Row %1, column %2: the date %3 could have the day or the month first.</source>
        <translation>第 %1 行，列 %2：日期 %3 可能是日在前，也可能是月在前。</translation>
    </message>
    <message>
        <source>Column %1 mixes dates: %2 in row %3 has the day first, but %4 in row %5 has the month first.</source>
        <translation>列 %1 的日期格式不一致：第 %3 行的 %2 是日在前，而第 %5 行的 %4 是月在前。</translation>
    </message>
    <message>
        <source>Row %1, column %2: the mark in %3 could separate thousands or decimals.</source>
        <translation>第 %1 行，列 %2：%3 中的符号可能是千位分隔符，也可能是小数点。</translation>
    </message>
    <message>
        <source>It must not be empty.</source>
        <translation>不能为空。</translation>
    </message>
    <message>
        <source>It is not a number of pieces.</source>
        <translation>这不是件数。</translation>
    </message>
    <message>
        <source>A quantity must be a whole number.</source>
        <translation>数量必须是整数。</translation>
    </message>
    <message>
        <source>A quantity cannot be negative.</source>
        <translation>数量不能为负数。</translation>
    </message>
    <message>
        <source>A quantity must be at least 1.</source>
        <translation>数量至少为 1。</translation>
    </message>
    <message>
        <source>A quantity can be at most %1.</source>
        <translation>数量最多为 %1。</translation>
    </message>
    <message>
        <source>It is not a date. Write it like 2027-03-04.</source>
        <translation>这不是日期。请写成 2027-03-04 的形式。</translation>
    </message>
    <message>
        <source>A spreadsheet has saved this date as a number. Format the column as dates and save the file again.</source>
        <translation>电子表格软件将此日期存成了数字。请将该列设为日期格式，再重新保存文件。</translation>
    </message>
    <message>
        <source>There is no such date.</source>
        <translation>此日期不存在。</translation>
    </message>
    <message>
        <source>The date is not in the order of day, month and year that was chosen.</source>
        <translation>日期的年月日顺序与所选顺序不符。</translation>
    </message>
    <message>
        <source>A priority must be urgent or normal.</source>
        <translation>优先级必须是 urgent 或 normal。</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded this code and lost some of its digits. Format the column as text and enter it again.</source>
        <translation>电子表格软件对此代码作了舍入，部分数位已丢失。请将该列设为文本格式，再重新输入。</translation>
    </message>
    <message>
        <source>A spreadsheet has turned this code into a date. Format the column as text and enter it again.</source>
        <translation>电子表格软件将此代码转成了日期。请将该列设为文本格式，再重新输入。</translation>
    </message>
    <message>
        <source>The formula in this cell failed, or was never calculated.</source>
        <translation>此单元格的公式出错，或从未计算。</translation>
    </message>
    <message>
        <source>It holds a damaged character, or the encoding is wrong.</source>
        <translation>含有损坏的字符，或编码有误。</translation>
    </message>
    <message>
        <source>A code must be on one line.</source>
        <translation>代码不能换行。</translation>
    </message>
    <message>
        <source>A code can be at most %1 bytes long.</source>
        <translation>代码最长为 %1 字节。</translation>
    </message>
    <message>
        <source>The row has more cells than the header. A value that holds the separator needs quotes around it.</source>
        <translation>此行的单元格比表头多。含有分隔符的值需要用引号括起来。</translation>
    </message>
    <message>
        <source>Row %1, column %2: %3</source>
        <translation>第 %1 行，列 %2：%3</translation>
    </message>
    <message>
        <source>Row %1, column %2, value %3: %4</source>
        <translation>第 %1 行，列 %2，值 %3：%4</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Source row</source>
        <translation>原始行</translation>
    </message>
    <message>
        <source>None. Keep this row: a rejected one is added to it.</source>
        <translation>无。请保留此行：有一个错误行要合并到此行。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1: ignored column %2, because values such as %3 do not fit.</source>
        <translation>%1：已忽略列 %2，因为 %3 等值不符合要求。</translation>
    </message>
    <message numerus="yes">
        <source>In the warehouse, having no ETA: %Ln row(s).</source>
        <translation>
            <numerusform>没有预计到货日，视为在库：%Ln 行。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added up %Ln repeated row(s): %1.</source>
        <translation>
            <numerusform>已合并 %Ln 个重复行：%1。</numerusform>
        </translation>
    </message>
    <message>
        <source>row %1 to row %2</source>
        <translation>第 %1 行并入第 %2 行</translation>
    </message>
    <message numerus="yes">
        <source>Made %Ln further batch(es) for another ETA, expiry or lot: %1.</source>
        <translation>
            <numerusform>因预计到货日、有效期或批号不同，另建了 %Ln 个批次：%1。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (row %2)</source>
        <translation>%1（第 %2 行）</translation>
    </message>
    <message>
        <source>The file leaves out %1 × %2 of order %3.</source>
        <translation>文件未列出订单 %3 的 %1 × %2。</translation>
    </message>
    <message>
        <source>The file leaves out %1 × %2 of shipment %3.</source>
        <translation>文件未列出到货单 %3 的 %1 × %2。</translation>
    </message>
    <message>
        <source>Received %3 of %2 as batch %1</source>
        <extracomment>%3 is a quantity, and %2 a SKU.</extracomment>
        <translation>%2 的批次 %1 已收货，数量 %3</translation>
    </message>
    <message>
        <source>Received %3 of %2 as batch %1, with the rest due %4</source>
        <extracomment>%3 is a quantity, %2 a SKU, and %4 a date.</extracomment>
        <translation>%2 的批次 %1 已收货，数量 %3，余量预计 %4 到货</translation>
    </message>
    <message numerus="yes">
        <source>Dispatched %Ln unit(s) of order %1</source>
        <translation>
            <numerusform>订单 %1 已发货 %Ln 件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %Ln bad row(s).</source>
        <translation>
            <numerusform>已跳过 %Ln 个无效行。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) now has a later promise.</source>
        <translation>
            <numerusform>%Ln 个订单行的承诺交期已推迟。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept what was changed by hand since the last file, in %Ln row(s) (%1).</source>
        <translation>
            <numerusform>%Ln 行中自上次导入以来手动更改的内容保持不变（%1）。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Overdue until received, having an ETA in the past: %Ln row(s) (%1).</source>
        <translation>
            <numerusform>预计到货日已过，收货前视为到货逾期：%Ln 行（%1）。</numerusform>
        </translation>
    </message>
    <message>
        <source>SKU %1</source>
        <translation>SKU %1</translation>
    </message>
    <message>
        <source>Allot ran out of memory. Nothing was changed. Close other programs, or split a large file.</source>
        <translation>Allot 内存不足。未做任何更改。请关闭其他程序，或拆分大文件。</translation>
    </message>
    <message>
        <source>Allot ran out of memory and has to close. Nothing is half saved: the history shows whether your last change was made.</source>
        <translation>Allot 内存不足，必须关闭。没有只保存了一半的内容：历史记录会显示您的最后一次更改是否已完成。</translation>
    </message>
    <message>
        <source>%1: column %2 holds very long text in too many rows, from row %3 on. Only the first %4 bytes of each are kept.</source>
        <translation>%1：列 %2 从第 %3 行起有太多行含有很长的文本。每个文本只保留前 %4 个字节。</translation>
    </message>
    <message numerus="yes">
        <source>Cut %Ln text(s) to the %1 characters that a workbook&apos;s cell holds: %2. A CSV file has no such limit.</source>
        <translation>
            <numerusform>已将 %Ln 个文本截短为工作簿单元格可容纳的 %1 个字符：%2。CSV 文件没有此限制。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 holds changes that this warehouse lacks, and replacing it would lose them. It has been left as it is.</source>
        <translation>%1 含有此仓库没有的更改，替换它会丢失这些更改。该文件保持原样。</translation>
    </message>
    <message>
        <source>%1 is damaged or from a newer Allot, and may hold changes that this warehouse lacks. It has been left as it is.</source>
        <translation>%1 已损坏或来自较新的 Allot，可能含有此仓库没有的更改。该文件保持原样。</translation>
    </message>
    <message>
        <source>The warehouse was upgraded, and older versions of Allot can no longer use it. A backup from before is in %1.</source>
        <translation>仓库已升级，旧版本的 Allot 无法再使用它。升级前的备份位于 %1。</translation>
    </message>
    <message>
        <source>Every login was able to make itself a manager, as happens after a restore without privileges. All roles have been taken away: grant them again.</source>
        <translation>任何登录名都能把自己设为主管，不带权限的恢复会导致这种情况。所有角色均已撤销，请重新授予。</translation>
    </message>
    <message>
        <source>%1 cancelled the work, and nothing was changed. Ask the server&apos;s administrator whether its statement_timeout is too short.</source>
        <translation>%1 取消了该操作，未做任何更改。请向服务器管理员确认 statement_timeout 是否过短。</translation>
    </message>
    <message>
        <source>%1 holds no warehouse yet. Only the database&apos;s owner can set one up: with “Connect to a server”, or by granting a role.</source>
        <translation>%1 中还没有仓库。只有数据库所有者才能创建：使用“连接到服务器”，或授予一个角色。</translation>
    </message>
    <message>
        <source>%1 is in the format of an older Allot. Its owner must open it once with this version, which upgrades it.</source>
        <translation>%1 是旧版 Allot 的格式。其所有者必须用此版本打开一次，以完成升级。</translation>
    </message>
    <message>
        <source>%1 is a warehouse or another database, or a part of one, so it has been left as it is. Choose another name.</source>
        <translation>%1 是仓库或其他数据库，或是其一部分，因此保持原样。请选择其他名称。</translation>
    </message>
    <message>
        <source>Another program changed %1 while it was being read, so the result cannot be trusted. The warehouse is not damaged; try again.</source>
        <translation>读取期间另一个程序更改了 %1，因此结果不可信。仓库并未损坏，请重试。</translation>
    </message>
    <message>
        <source>Renamed order %1</source>
        <translation>已更改订单 %1 的订单号</translation>
    </message>
    <message>
        <source>Renamed order %1 to %2</source>
        <translation>已将订单 %1 的订单号改为 %2</translation>
    </message>
    <message>
        <source>Changed the warehouse&apos;s settings</source>
        <translation>已更改仓库设置</translation>
    </message>
    <message>
        <source>There is already another order %1. Rename that one first, or choose another id.</source>
        <translation>已有另一个订单 %1。请先更改其订单号，或另选一个订单号。</translation>
    </message>
    <message>
        <source>order %1</source>
        <extracomment>As in &quot;…because Ann has changed order SO-17 since&quot;.</extracomment>
        <translation>订单 %1</translation>
    </message>
    <message>
        <source>the warehouse&apos;s set-up</source>
        <extracomment>As in &quot;…because Ann has changed the warehouse&apos;s set-up since&quot;.</extracomment>
        <translation>仓库设置</translation>
    </message>
    <message>
        <source>There is no time zone “%1”. Give a name such as Europe/Paris or Asia/Tokyo.</source>
        <translation>没有时区“%1”。请给出 Europe/Paris 或 Asia/Shanghai 这样的名称。</translation>
    </message>
    <message>
        <source>Every login may create tables and functions in the warehouse&apos;s schema. Have the server&apos;s administrator run: %1</source>
        <translation>任何登录名都可以在仓库的模式中创建表和函数。请让服务器管理员执行：%1</translation>
    </message>
    <message>
        <source>The tables belong to %1, who does not own the database. Have the server&apos;s administrator hand them to its owner, with REASSIGN OWNED.</source>
        <translation>这些表属于 %1，而其并非数据库所有者。请让服务器管理员用 REASSIGN OWNED 将它们交给数据库所有者。</translation>
    </message>
    <message>
        <source>Every login has privileges in this warehouse: %1. Granting anybody a role takes them away.</source>
        <translation>任何登录名在此仓库中都有以下权限：%1。向任何人授予角色即可收回这些权限。</translation>
    </message>
    <message>
        <source>%1 has privileges that no role gave: %2. Grant or revoke that login&apos;s role to take them away.</source>
        <translation>%1 拥有并非来自角色的权限：%2。授予或撤销该登录名的角色即可收回这些权限。</translation>
    </message>
    <message>
        <source>The number of days must be from 0 to %1, not %2.</source>
        <translation>天数必须在 0 到 %1 之间，不能是 %2。</translation>
    </message>
    <message>
        <source>The line has all the free stock that it can use.</source>
        <translation>该行已获得它能使用的全部空闲库存。</translation>
    </message>
    <message>
        <source>The flexible rule would fill it, with no more stock.</source>
        <translation>使用灵活规则即可满足，无需更多库存。</translation>
    </message>
    <message>
        <source>It can wait, so earlier stock goes to order %1, which cannot.</source>
        <translation>该行可以等待，因此较早的库存给了无法等待的订单 %1。</translation>
    </message>
    <message>
        <source>Urgent lines hold %1 that would be in time, and never give way.</source>
        <translation>加急行占用了 %1 件来得及的库存，且从不让出。</translation>
    </message>
    <message>
        <source>Lines that are being picked or were placed by hand hold %1 that would be in time.</source>
        <translation>正在拣货或手动分配的行占用了 %1 件来得及的库存。</translation>
    </message>
    <message>
        <source>Other lines hold %1 that would be in time, but too few of them can wait for a shipment.</source>
        <translation>其他行占用了 %1 件来得及的库存，但其中能等待到货的太少。</translation>
    </message>
    <message>
        <source>%1 is good only until %2; with the shelf life, it must last until %3.</source>
        <translation>%1 仅在 %2 前有效；算上剩余保质期，须有效至 %3。</translation>
    </message>
    <message>
        <source>%1 is good only until %2, and must last until %3.</source>
        <translation>%1 仅在 %2 前有效，但须有效至 %3。</translation>
    </message>
    <message>
        <source>It takes the earliest stock, from as many batches as it needs. Its promise is that of its last part.</source>
        <translation>该行从所需的多个批次中取最早的库存，承诺交期以最后一部分为准。</translation>
    </message>
    <message>
        <source>It has the earliest stock that is free for it.</source>
        <translation>该行已获得它可用的最早库存。</translation>
    </message>
    <message>
        <source>Planned for more orders on time</source>
        <translation>已重新规划，使更多订单按时完成</translation>
    </message>
    <message>
        <source>The plan no longer fits the stock and the orders, so nothing was done. Plan again.</source>
        <translation>该计划已不符合当前的库存和订单，因此未做任何更改。请重新规划。</translation>
    </message>
    <message>
        <source>Recount</source>
        <translation>重新盘点</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>损坏</translation>
    </message>
    <message>
        <source>Lost</source>
        <translation>丢失</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>找回</translation>
    </message>
    <message>
        <source>A plan may free stock for it, from orders that cannot be complete on time anyway.</source>
        <translation>计划或许能从无论如何都无法按时备齐的订单中为它腾出库存。</translation>
    </message>
    <message>
        <source>A plan looks at whole orders: it moved this line so that more of them are complete on time.</source>
        <translation>计划着眼于整个订单：它移动了此行，以便更多订单按时备齐。</translation>
    </message>
    <message numerus="yes">
        <source>Dispatched %Ln order(s): %1</source>
        <translation>
            <numerusform>已发货 %Ln 个订单：%1</numerusform>
        </translation>
    </message>
    <message>
        <source>Picked %3 of %2 for order %1</source>
        <translation>已为订单 %1 拣出 %3 件 %2</translation>
    </message>
    <message>
        <source>Found only %3 of %2 for order %1</source>
        <translation>订单 %1 的 %2 只找到 %3 件</translation>
    </message>
    <message>
        <source>Took back %3 of %2 from order %1</source>
        <translation>订单 %1 退回 %3 件 %2</translation>
    </message>
    <message>
        <source>Reversed a dispatch of order %1</source>
        <translation>已冲销订单 %1 的一次发货</translation>
    </message>
    <message>
        <source>%2 is picking order %1.</source>
        <translation>%2 正在为订单 %1 拣货。</translation>
    </message>
    <message>
        <source>The pick list of order %1 has been put down or closed elsewhere.</source>
        <translation>订单 %1 的拣货单已在别处被放下或关闭。</translation>
    </message>
    <message>
        <source>At most %3 of %2 can be picked there for order %1.</source>
        <translation>订单 %1 在该处最多可拣 %3 件 %2。</translation>
    </message>
    <message>
        <source>No good stock of %1 is known at %2. Move or count its batch first.</source>
        <translation>%2 没有 %1 的可用库存记录。请先移动或盘点其批次。</translation>
    </message>
    <message>
        <source>%2 moved or changed while order %1 was being picked. Pick it again, or put the order back.</source>
        <translation>订单 %1 拣货期间 %2 已移动或变更。请重新拣货，或将订单放回。</translation>
    </message>
    <message>
        <source>Order %1 is not wholly picked: it lacks %3 of %2.</source>
        <translation>订单 %1 尚未拣完：还缺 %3 件 %2。</translation>
    </message>
    <message>
        <source>Order %1 has been picked, and what was picked is what leaves. To send something else, put the order back first.</source>
        <translation>订单 %1 已拣货，发出的就是已拣的货物。如需发出其他内容，请先将订单放回。</translation>
    </message>
    <message>
        <source>Only %3 of %2 can leave for order %1: no more is both owed and on the shelf.</source>
        <translation>订单 %1 只能发出 %3 件 %2：既欠货又在架的只有这么多。</translation>
    </message>
    <message>
        <source>Give a reason.</source>
        <translation>请填写原因。</translation>
    </message>
    <message>
        <source>There is no dispatch %1.</source>
        <translation>没有发货 %1。</translation>
    </message>
    <message>
        <source>Dispatch %1 has already been undone or reversed.</source>
        <translation>发货 %1 已被撤销或冲销。</translation>
    </message>
    <message>
        <source>Goods of dispatch %1 have come back, so it did leave. Book the rest as a return too.</source>
        <translation>发货 %1 已有货物退回，说明确已发出。请将其余部分也登记为退货。</translation>
    </message>
    <message>
        <source>No more can come back than the customer has, which is %1.</source>
        <translation>退回数量不能超过客户手中的数量，即 %1。</translation>
    </message>
    <message>
        <source>Several lots left for this line. Say which batch came back: %1.</source>
        <translation>此行发出了多个批号。请指明退回的是哪个批次：%1。</translation>
    </message>
    <message>
        <source>Put back %1 of %2 from batch %3: order %4 no longer takes them.</source>
        <translation>请放回批次 %3 的 %1 件 %2：订单 %4 不再需要。</translation>
    </message>
    <message>
        <source>Corrected batch %1 of %2 to lot %3, good until %4</source>
        <translation>已将 %2 的批次 %1 更正为批号 %3，有效期至 %4</translation>
    </message>
    <message>
        <source>Corrected the expiry of batch %1 of %2 to %3</source>
        <translation>已将 %2 的批次 %1 的有效期更正为 %3</translation>
    </message>
    <message>
        <source>Corrected the lot of batch %1 of %2 to %3</source>
        <translation>已将 %2 的批次 %1 的批号更正为 %3</translation>
    </message>
    <message>
        <source>Corrected batch %1 of %2</source>
        <translation>已更正 %2 的批次 %1</translation>
    </message>
    <message>
        <source>Moved %3 of batch %1 of %2</source>
        <translation>移动了 %2 批次 %1 中的 %3</translation>
    </message>
    <message>
        <source>Put %3 of batch %1 of %2 on hold</source>
        <translation>冻结了 %2 批次 %1 中的 %3</translation>
    </message>
    <message>
        <source>Put lot %1 on hold</source>
        <translation>冻结了批号 %1</translation>
    </message>
    <message>
        <source>Released lot %1</source>
        <translation>解冻了批号 %1</translation>
    </message>
    <message>
        <source>Started stocktake %1</source>
        <translation>开始了盘点 %1</translation>
    </message>
    <message>
        <source>Counted %3 of %2 for stocktake %1</source>
        <translation>盘点 %1 中清点 %2 为 %3</translation>
    </message>
    <message>
        <source>Posted stocktake %1</source>
        <translation>过账了盘点 %1</translation>
    </message>
    <message>
        <source>Cancelled stocktake %1</source>
        <translation>取消了盘点 %1</translation>
    </message>
    <message>
        <source>Added the product %1</source>
        <translation>添加了商品 %1</translation>
    </message>
    <message>
        <source>Renamed %1</source>
        <translation>重命名了 %1</translation>
    </message>
    <message>
        <source>Renamed %1 to %2</source>
        <translation>将 %1 重命名为 %2</translation>
    </message>
    <message>
        <source>Retired %1</source>
        <translation>停用了 %1</translation>
    </message>
    <message>
        <source>Brought %1 back</source>
        <translation>恢复了 %1</translation>
    </message>
    <message>
        <source>Ordered shipment %1</source>
        <translation>订购了到货单 %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln difference(s) booked.</source>
        <translation>
            <numerusform>已记入 %Ln 项差异。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is retired, and takes no more orders. A manager can bring it back.</source>
        <translation>%1 已停用，不再接受订单。经理可以恢复它。</translation>
    </message>
    <message>
        <source>This product has no pack “%1”. It is counted in: %2.</source>
        <translation>此商品没有包装“%1”。可用单位：%2。</translation>
    </message>
    <message>
        <source>“%1” does not make a whole number of units up to %2.</source>
        <translation>“%1”不是不超过 %2 的整数数量。</translation>
    </message>
    <message>
        <source>Write a pack as box=24, or as box=24:BARCODE, not “%1”.</source>
        <translation>包装应写成 箱=24 或 箱=24:条码，而不是“%1”。</translation>
    </message>
    <message>
        <source>The stocktake&apos;s name is empty.</source>
        <translation>盘点名称为空。</translation>
    </message>
    <message>
        <source>(no location)</source>
        <translation>（无库位）</translation>
    </message>
    <message>
        <source>Batch %1 of %2 has only %3 at %4. If there are more, count them first.</source>
        <translation>%2 的批次 %1 在 %4 只有 %3。如有更多，请先清点。</translation>
    </message>
    <message>
        <source>Only %3 of batch %1 of %2 can be taken. If there are more, count them first.</source>
        <translation>%2 的批次 %1 只能取 %3。如有更多，请先清点。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 lies in several locations. Say which they come from: %3.</source>
        <translation>%2 的批次 %1 位于多个库位。请说明来自哪个：%3。</translation>
    </message>
    <message>
        <source>The %1 at %2 could be of several lots. Count each lot by itself: %3.</source>
        <translation>%2 的 %1 可能属于多个批号。请分别清点：%3。</translation>
    </message>
    <message>
        <source>Batch %1 of %2 is held with all of lot %3. Release the lot.</source>
        <translation>%2 的批次 %1 随批号 %3 一起被冻结。请解冻该批号。</translation>
    </message>
    <message>
        <source>%1 still has stock, batches in transit or open lines. Send, cancel or write those off before retiring it.</source>
        <translation>%1 仍有库存、在途批次或未完成的订单行。请先发货、取消或核销，再停用。</translation>
    </message>
    <message>
        <source>There is already a product %1. Choose another code.</source>
        <translation>已有商品 %1。请选择其他编码。</translation>
    </message>
    <message>
        <source>%1 is a former code of %2, and still finds it. Choose another code.</source>
        <translation>%1 是 %2 的旧编码，仍指向它。请选择其他编码。</translation>
    </message>
    <message>
        <source>“%1” cannot name a pack. Give a word such as box, other than the unit&apos;s name.</source>
        <translation>“%1”不能用作包装名称。请使用“箱”之类且不同于单位名称的词。</translation>
    </message>
    <message>
        <source>The pack %1 must hold from 1 to %2 units.</source>
        <translation>包装 %1 必须含 1 到 %2 个单位。</translation>
    </message>
    <message>
        <source>The level to order up to must be at least the reorder point of %1, which is %2.</source>
        <translation>补货目标不得低于 %1 的再订货点 %2。</translation>
    </message>
    <message>
        <source>There is no stocktake %1.</source>
        <translation>没有盘点 %1。</translation>
    </message>
    <message>
        <source>Stocktake %1 is still open. Go on with it, or choose another name.</source>
        <translation>盘点 %1 仍在进行。请继续，或换一个名称。</translation>
    </message>
    <message>
        <source>Stocktake %1 has been posted or cancelled. Start another to count again.</source>
        <translation>盘点 %1 已过账或已取消。如需重新清点，请另开一次盘点。</translation>
    </message>
    <message>
        <source>Stocktake %1 does not cover %2 at %3. Count its batch, or start another stocktake.</source>
        <translation>盘点 %1 不包含 %3 的 %2。请清点其批次，或另开一次盘点。</translation>
    </message>
    <message numerus="yes">
        <source>Stocktake %1 has %Ln uncounted line(s), such as %2 at %3. Count them, or say whether that stock is kept or written off.</source>
        <translation>
            <numerusform>盘点 %1 有 %Ln 行未清点，例如 %3 的 %2。请清点，或说明该库存是保留还是核销。</numerusform>
        </translation>
    </message>
    <message>
        <source>Others have counted in stocktake %1. Cancel it instead.</source>
        <translation>其他人已在盘点 %1 中清点。请改为取消它。</translation>
    </message>
    <message>
        <source>That cannot be undone, because another stocktake %1 has been started since.</source>
        <translation>此后已开始另一次盘点 %1，因此无法撤销。</translation>
    </message>
    <message>
        <source>Say which lot is meant.</source>
        <translation>请指明批号。</translation>
    </message>
    <message>
        <source>Time to reorder %1: %2 will be left, and its reorder point is %3.</source>
        <translation>该补订 %1 了：预计剩余 %2，再订货点为 %3。</translation>
    </message>
    <message>
        <source>%2 of %1 are free, and need not be bought. Its backorders can have them once the product is under the flexible rule.</source>
        <translation>%1 有 %2 空闲，无需采购。将该商品改为灵活规则后，缺货订单即可使用它们。</translation>
    </message>
    <message>
        <source>Locations that begin with %1</source>
        <translation>以 %1 开头的库位</translation>
    </message>
    <message>
        <source>Locations %1 to %2</source>
        <translation>库位 %1 至 %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln product(s)</source>
        <translation>
            <numerusform>%Ln 个商品</numerusform>
        </translation>
    </message>
    <message>
        <source>The whole warehouse</source>
        <translation>整个仓库</translation>
    </message>
    <message numerus="yes">
        <source>Set the stock of %Ln product(s).</source>
        <translation>
            <numerusform>已设定 %Ln 个商品的库存。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added or changed %Ln product(s).</source>
        <translation>
            <numerusform>已添加或更改 %Ln 个商品。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Could not apply %Ln change(s): see Attention.</source>
        <translation>
            <numerusform>有 %Ln 项变更无法应用：请查看“待处理”。</numerusform>
        </translation>
    </message>
    <message>
        <source>Imported a stock list from %1</source>
        <translation>从 %1 导入库存清单</translation>
    </message>
    <message>
        <source>Imported products from %1</source>
        <translation>从 %1 导入商品</translation>
    </message>
    <message>
        <source>pieces</source>
        <translation>件</translation>
    </message>
    <message>
        <source>%1 is counted in %2. Give the product a pack named %3, or give the row a pack size.</source>
        <translation>%1 以 %2 计。请为商品设置名为 %3 的包装，或在该行给出装箱数。</translation>
    </message>
    <message>
        <source>%1 is counted in whole %2, and this is a fraction. Give the product a smaller unit, and a pack named %3.</source>
        <translation>%1 以整数个 %2 计，而这是小数。请为商品设置更小的单位，以及名为 %3 的包装。</translation>
    </message>
    <message>
        <source>%1 has stock or lines that are counted in %2, so a list cannot change its unit to %3.</source>
        <translation>%1 已有以 %2 计的库存或订单行，清单不能把单位改为 %3。</translation>
    </message>
    <message>
        <source>%1 has a password. Save it without one.</source>
        <translation>%1 设有密码。请去掉密码后保存。</translation>
    </message>
    <message>
        <source>%1 is a Numbers or xlsb file. Save it as xlsx or CSV.</source>
        <translation>%1 是 Numbers 或 xlsb 文件。请另存为 xlsx 或 CSV。</translation>
    </message>
    <message>
        <source>%1 is an EDI message (X12, EDIFACT or TRADACOMS), which Allot does not read. Ask for it as a CSV or xlsx file.</source>
        <translation>%1 是 EDI 报文（X12、EDIFACT 或 TRADACOMS），Allot 无法读取。请索取 CSV 或 xlsx 文件。</translation>
    </message>
    <message>
        <source>%1 is a UBL (Peppol) document, which Allot does not read. Ask for it as a CSV or xlsx file.</source>
        <translation>%1 是 UBL（Peppol）文档，Allot 无法读取。请索取 CSV 或 xlsx 文件。</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>收货地址</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>电话</translation>
    </message>
    <message>
        <source>Email</source>
        <translation>邮箱</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Barcode</source>
        <translation>条码</translation>
    </message>
    <message>
        <source>Pack</source>
        <translation>包装</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>供应商</translation>
    </message>
    <message>
        <source>Lead time</source>
        <translation>提前期</translation>
    </message>
    <message>
        <source>Reorder point</source>
        <translation>再订货点</translation>
    </message>
    <message>
        <source>Reorder to</source>
        <translation>最高库存</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Pack size</source>
        <translation>装箱数</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Open quantity</source>
        <translation>剩余数量</translation>
    </message>
    <message>
        <source>Quantity shipped</source>
        <translation>已发货数量</translation>
    </message>
    <message>
        <source>Quantity received</source>
        <translation>已收货数量</translation>
    </message>
    <message>
        <source>Quantity cancelled</source>
        <translation>取消数量</translation>
    </message>
    <message>
        <source>Shipped on</source>
        <translation>发货时间</translation>
    </message>
    <message>
        <source>Received on</source>
        <translation>收货日期</translation>
    </message>
    <message>
        <source>Cancelled on</source>
        <translation>取消日期</translation>
    </message>
    <message>
        <source>Shipments</source>
        <translation>到货单</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>Stock list</source>
        <translation>库存清单</translation>
    </message>
    <message>
        <source>Product list</source>
        <translation>商品清单</translation>
    </message>
    <message>
        <source>Still owed</source>
        <translation>尚未发货</translation>
    </message>
    <message>
        <source>Still to come</source>
        <translation>尚未到货</translation>
    </message>
    <message>
        <source>Not confirmed</source>
        <translation>未确认</translation>
    </message>
    <message>
        <source>Already shipped</source>
        <translation>已发货</translation>
    </message>
    <message>
        <source>Already received</source>
        <translation>已收货</translation>
    </message>
    <message>
        <source>Cancelled or refunded</source>
        <translation>已取消或已退款</translation>
    </message>
    <message>
        <source>Not for this warehouse</source>
        <translation>不经本仓库</translation>
    </message>
    <message>
        <source>%1 could not be imported by itself.</source>
        <translation>%1 无法自动导入。</translation>
    </message>
    <message>
        <source>A file calls %1 of %2 shipped, but it has not been dispatched.</source>
        <translation>文件称 %2 的 %1 已发货，但这里尚未发货。</translation>
    </message>
    <message>
        <source>A file calls %1 of %2 received, but it is still in transit.</source>
        <translation>文件称 %2 的 %1 已收货，但仍在途中。</translation>
    </message>
    <message>
        <source>A file changes or cancels %1 of %2, but goods have left.</source>
        <translation>文件更改或取消了 %2 的 %1，但货物已发出。</translation>
    </message>
    <message>
        <source>A file changes or cancels %1 of %2, which has been received or counted.</source>
        <translation>文件更改或取消了 %2 的 %1，但已收货或已盘点。</translation>
    </message>
    <message>
        <source>A file changes %1 of %2, which was cancelled here.</source>
        <translation>文件更改了 %2 的 %1，但这里已取消。</translation>
    </message>
    <message>
        <source>A file no longer lists %1 of %2, which is still open.</source>
        <translation>文件不再列出 %2 的 %1，但它尚未完成。</translation>
    </message>
    <message>
        <source>It needs an answer, or has bad rows. Open it to see which. It lies at %1.</source>
        <translation>它需要回答问题，或含有错误行。请打开查看。文件位于 %1。</translation>
    </message>
    <message>
        <source>If it left from here, dispatch it. If it left from elsewhere, cancel the line.</source>
        <translation>若是从这里发出，请登记发货；若从别处发出，请取消该行。</translation>
    </message>
    <message>
        <source>If it has come, receive it. If it went elsewhere, cancel the batch.</source>
        <translation>若已到货，请收货；若送往别处，请取消该批次。</translation>
    </message>
    <message>
        <source>Book a return or amend what is left, if either is due. Then settle this.</source>
        <translation>如有需要，请登记退货或修改剩余部分，然后标为已处理。</translation>
    </message>
    <message>
        <source>If more is coming, add a batch. If the receipt was wrong, count or correct it. Then settle this.</source>
        <translation>若还有货要到，请添加批次；若收货有误，请盘点或更正。然后标为已处理。</translation>
    </message>
    <message>
        <source>If it is wanted after all, enter it again. Then settle this.</source>
        <translation>若仍然需要，请重新录入，然后标为已处理。</translation>
    </message>
    <message>
        <source>Cancel it if it is no longer wanted or coming. Otherwise settle this.</source>
        <translation>若不再需要或不再到货，请取消；否则标为已处理。</translation>
    </message>
    <message>
        <source>From %1.</source>
        <translation>来自 %1。</translation>
    </message>
    <message>
        <source>From row %1 of %2.</source>
        <translation>来自 %2 的第 %1 行。</translation>
    </message>
    <message>
        <source>Its ETA there is %1.</source>
        <translation>其中的预计到货日为 %1。</translation>
    </message>
    <message>
        <source>Nothing was imported. Import the file by hand; a profile keeps your answers for the next one.</source>
        <translation>未导入任何内容。请手动导入该文件；配置会记住您的回答供下次使用。</translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln row(s) below the table (%1).</source>
        <translation>
            <numerusform>已略过表格下方的 %Ln 行（%1）。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln heading(s) of orders with several lines (row %1).</source>
        <translation>
            <numerusform>已略过 %Ln 个多行订单的标题行（第 %1 行）。</numerusform>
        </translation>
    </message>
    <message>
        <source>%2 from %1</source>
        <extracomment>A system, and the kind of file that it wrote: &quot;Orders from Shopify&quot;.</extracomment>
        <translation>来自 %1 的%2</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln row(s).</source>
        <translation>
            <numerusform>%1：%Ln 行。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln open row(s), and %2 closed.</source>
        <translation>
            <numerusform>%1：未完成 %Ln 行，已结束 %2 行。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: skipped %Ln row(s) (%2).</source>
        <translation>
            <numerusform>%1：已跳过 %Ln 行（%2）。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Took the order or reference from the row above, in %Ln row(s).</source>
        <translation>
            <numerusform>有 %Ln 行沿用了上一行的订单或参考号。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: is that what column %2 holds? It decides what is still open.</source>
        <translation>%1：列 %2 是否为此内容？它决定哪些行尚未完成。</translation>
    </message>
    <message>
        <source>The headers do not say whether these are shipments, orders, stock or products.</source>
        <translation>从表头无法判断这是到货、订单、库存还是商品。</translation>
    </message>
    <message>
        <source>Row %1, column %2: is a row with the status %3 still open?</source>
        <translation>第 %1 行，列 %2：状态为 %3 的行是否尚未完成？</translation>
    </message>
    <message>
        <source>Nor does Allot know %1.</source>
        <translation>Allot 也不认识 %1。</translation>
    </message>
    <message>
        <source>Column %1 could count pieces, or packs of the size in column %2.</source>
        <translation>列 %1 可能是件数，也可能是按列 %2 装箱的箱数。</translation>
    </message>
    <message>
        <source>Row %1, column %2: the expiry %3 is taken for a month, and could have the year or the month first.</source>
        <translation>第 %1 行，列 %2：有效期 %3 按年月处理，但可能年在前，也可能月在前。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ActionBar</name>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>More actions</source>
        <translation>更多操作</translation>
    </message>
</context>
<context>
    <name>allot::desktop::AttentionHints</name>
    <message numerus="yes">
        <source>%Ln more order(s) could be on time.</source>
        <translation>
            <numerusform>还可以让 %Ln 个订单按时完成。</numerusform>
        </translation>
    </message>
    <message>
        <source>Plan…</source>
        <translation>计划…</translation>
    </message>
    <message numerus="yes">
        <source>Rebalancing would fill %Ln backorder(s) from stock that you have.</source>
        <translation>
            <numerusform>优化分配可用现有库存满足 %Ln 笔欠货。</numerusform>
        </translation>
    </message>
    <message>
        <source>Rebalancing would bring promises forward.</source>
        <translation>优化分配可使承诺交期提前。</translation>
    </message>
    <message>
        <source>Preview…</source>
        <translation>预览…</translation>
    </message>
    <message numerus="yes">
        <source>The flexible rule would give %Ln line(s) an earlier promise.</source>
        <translation>
            <numerusform>灵活规则可让 %Ln 个订单行的承诺日期提前。</numerusform>
        </translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>不用了</translation>
    </message>
</context>
<context>
    <name>allot::desktop::Backups</name>
    <message>
        <source>&amp;Back up…</source>
        <translation>备份(&amp;B)…</translation>
    </message>
    <message>
        <source>allot-backup-%1.db</source>
        <translation>allot-backup-%1.db</translation>
    </message>
    <message>
        <source>Back up the warehouse</source>
        <translation>备份仓库</translation>
    </message>
    <message>
        <source>Res&amp;tore a backup…</source>
        <translation>恢复备份(&amp;T)…</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>恢复备份</translation>
    </message>
    <message>
        <source>The backup was stopped, because its warehouse was closed.</source>
        <translation>仓库已关闭，备份已停止。</translation>
    </message>
    <message>
        <source>Backed up to %1, and verified it.</source>
        <translation>已备份到 %1，并通过校验。</translation>
    </message>
    <message>
        <source>Backing up… You can go on working.</source>
        <translation>正在备份… 您可以继续工作。</translation>
    </message>
    <message>
        <source>Today&apos;s backup could not be made. %1</source>
        <translation>无法创建今天的备份。%1</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>重试</translation>
    </message>
    <message>
        <source>Restored the warehouse from %1.</source>
        <translation>已从 %1 恢复仓库。</translation>
    </message>
    <message>
        <source>Restoring…</source>
        <translation>正在恢复…</translation>
    </message>
    <message>
        <source>Restore as a new warehouse</source>
        <translation>恢复为新仓库</translation>
    </message>
    <message>
        <source>restored.db</source>
        <translation>restored.db</translation>
    </message>
    <message>
        <source>A backup never replaces a warehouse that is in use. It can be restored as a new one, or into an empty database on a server.</source>
        <translation>备份不会替换正在使用的仓库。可将其恢复为新仓库，或恢复到服务器上的空数据库。</translation>
    </message>
    <message>
        <source>Restore as a new warehouse…</source>
        <translation>恢复为新仓库…</translation>
    </message>
    <message>
        <source>Restored %1 as %2.</source>
        <translation>已将 %1 恢复为 %2。</translation>
    </message>
    <message>
        <source>%1 is damaged or missing. Its newest backup is from %2, and lacks whatever was entered after that. Restoring it makes a new file, and overwrites nothing.</source>
        <translation>%1 已损坏或丢失。其最新备份创建于 %2，不含此后录入的内容。恢复时会新建文件，不会覆盖任何内容。</translation>
    </message>
    <message>
        <source>Restore the backup</source>
        <translation>恢复备份</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Copied %1 of %2 rows.</source>
        <translation>已复制 %1 行，共 %2 行。</translation>
    </message>
    <message>
        <source>Choose another name…</source>
        <translation>选择其他名称…</translation>
    </message>
    <message>
        <source>Replace it anyway</source>
        <translation>仍然替换</translation>
    </message>
</context>
<context>
    <name>allot::desktop::BenchDialog</name>
    <message>
        <source>Scan an order, then the carrier&apos;s label on its parcel.</source>
        <translation>先扫描订单，再扫描包裹上的承运商面单。</translation>
    </message>
    <message>
        <source>Packing bench</source>
        <translation>打包台</translation>
    </message>
    <message>
        <source>&amp;Carrier</source>
        <translation>承运商(&amp;C)</translation>
    </message>
    <message>
        <source>In the parcel</source>
        <translation>包裹内</translation>
    </message>
    <message>
        <source>&amp;Print the slips…</source>
        <translation>打印装箱单(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>另存为 PDF(&amp;S)…</translation>
    </message>
    <message>
        <source>Dispatch &amp;without a label</source>
        <translation>无面单发货(&amp;W)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message numerus="yes">
        <source>%Ln order(s) sent from this bench.</source>
        <translation>
            <numerusform>此打包台已发出 %Ln 个订单。</numerusform>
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
        <translation>名称</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>批号</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Order %1 has left. Scan the next one.</source>
        <translation>订单 %1 已发出。请扫描下一个。</translation>
    </message>
    <message>
        <source>That is no order. Scan the order first.</source>
        <translation>这不是订单。请先扫描订单。</translation>
    </message>
    <message>
        <source>That is no carrier&apos;s label. The order has not left.</source>
        <translation>这不是承运商面单。订单尚未发出。</translation>
    </message>
    <message>
        <source>That label is on another parcel. The order has not left.</source>
        <translation>该面单属于另一个包裹。订单尚未发出。</translation>
    </message>
    <message>
        <source>&amp;Decide…</source>
        <translation>处理(&amp;D)…</translation>
    </message>
    <message>
        <source>%1: now scan the carrier&apos;s label.</source>
        <translation>%1：现在请扫描承运商面单。</translation>
    </message>
    <message>
        <source>The order has not left, so scan it again. %1</source>
        <translation>订单尚未发出，请重新扫描。%1</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ChooserStrip</name>
    <message>
        <source>Ignore</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>What column %1 holds</source>
        <translation>列 %1 的内容</translation>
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
        <translation>排序方式(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Reset columns</source>
        <translation>重置列(&amp;R)</translation>
    </message>
</context>
<context>
    <name>allot::desktop::CommandDialog</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Use my figures</source>
        <translation>使用我的数据</translation>
    </message>
    <message>
        <source>The stock changed meanwhile, so nothing was saved. Check the new preview and confirm again.</source>
        <translation>其间库存已有变动，因此未保存。请查看新的预览并再次确认。</translation>
    </message>
    <message>
        <source>This makes some orders wait longer. Check the preview and confirm again.</source>
        <translation>这会使部分订单等待更久。请查看预览并再次确认。</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>重试</translation>
    </message>
</context>
<context>
    <name>allot::desktop::CommandPalette</name>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Find anything</source>
        <translation>全局查找</translation>
    </message>
    <message>
        <source>An order, shipment, batch, product or command</source>
        <translation>订单、到货单、批次、商品或命令</translation>
    </message>
    <message>
        <source>Nothing found. Type the first characters of a code, or a name.</source>
        <translation>未找到。请输入代码的前几个字符或名称。</translation>
    </message>
    <message>
        <source>Up and Down choose, Enter opens, Esc closes.</source>
        <translation>按 ↑↓ 选择，Enter 打开，Esc 关闭。</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>Due on %1</source>
        <translation>预计 %1 到货</translation>
    </message>
    <message>
        <source>Shipment</source>
        <translation>到货单</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>商品</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>库位</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ConnectDialog</name>
    <message>
        <source>Remember it in the system&apos;s &amp;keychain</source>
        <translation>保存到系统密钥链(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Test connection</source>
        <translation>测试连接(&amp;T)</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Connect to a server</source>
        <translation>连接到服务器</translation>
    </message>
    <message>
        <source>A team shares one warehouse on a PostgreSQL server. Its administrator has these details.</source>
        <translation>团队可共用 PostgreSQL 服务器上的同一个仓库。以下信息请向服务器管理员索取。</translation>
    </message>
    <message>
        <source>%1 on %2, as %3</source>
        <translation>%2 上的 %1（用户 %3）</translation>
    </message>
    <message>
        <source>&amp;Recent</source>
        <translation>最近连接(&amp;R)</translation>
    </message>
    <message>
        <source>As db1 or db1:5433. Add a standby after a comma.</source>
        <translation>例如 db1 或 db1:5433。备用服务器可加在英文逗号之后。</translation>
    </message>
    <message>
        <source>Leave it empty if it is saved already.</source>
        <translation>如已保存，请留空。</translation>
    </message>
    <message>
        <source>Empty: PostgreSQL&apos;s usual root.crt.</source>
        <translation>留空则使用 PostgreSQL 默认的 root.crt。</translation>
    </message>
    <message>
        <source>Never encrypt (disable)</source>
        <translation>从不加密 (disable)</translation>
    </message>
    <message>
        <source>Encrypt only if the server insists (allow)</source>
        <translation>仅在服务器要求时加密 (allow)</translation>
    </message>
    <message>
        <source>Encrypt if the server can (prefer)</source>
        <translation>服务器支持时加密 (prefer)</translation>
    </message>
    <message>
        <source>Always encrypt (require)</source>
        <translation>始终加密 (require)</translation>
    </message>
    <message>
        <source>Always encrypt, and check the certificate (verify-ca)</source>
        <translation>始终加密，并验证证书 (verify-ca)</translation>
    </message>
    <message>
        <source>Always encrypt, and check the certificate and name (verify-full)</source>
        <translation>始终加密，并验证证书和主机名 (verify-full)</translation>
    </message>
    <message>
        <source>&amp;Server</source>
        <translation>服务器(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Database</source>
        <translation>数据库(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;User</source>
        <translation>用户(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation>密码(&amp;P)</translation>
    </message>
    <message>
        <source>T&amp;LS</source>
        <translation>TLS(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Certificate file</source>
        <translation>证书文件(&amp;C)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Fill this in.</source>
        <translation>请填写此项。</translation>
    </message>
    <message>
        <source>Type this user&apos;s password.</source>
        <translation>请输入此用户的密码。</translation>
    </message>
    <message>
        <source>No keychain took the password, so Allot will ask for it again next time.</source>
        <translation>密码未能存入密钥链，Allot 下次会再次询问。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ConnectPresenter</name>
    <message>
        <source>Connecting…</source>
        <translation>正在连接…</translation>
    </message>
    <message>
        <source>The connection works. You are %1, with the role %2.</source>
        <translation>连接正常。您是 %1，角色为 %2。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::CountDialog</name>
    <message>
        <source>Scan a location, and then its goods.</source>
        <translation>先扫描库位，再扫描其中的货物。</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>订单行</translation>
    </message>
    <message>
        <source>Count for %1</source>
        <translation>为 %1 清点</translation>
    </message>
    <message>
        <source>&amp;Location</source>
        <translation>库位(&amp;L)</translation>
    </message>
    <message>
        <source>Type another, and press Enter.</source>
        <translation>输入另一个，然后按 Enter。</translation>
    </message>
    <message>
        <source>&amp;Found besides</source>
        <translation>另外发现(&amp;F)</translation>
    </message>
    <message>
        <source>Type its SKU, and press Enter.</source>
        <translation>输入其 SKU，然后按 Enter。</translation>
    </message>
    <message>
        <source>&amp;Counted</source>
        <translation>清点数量(&amp;C)</translation>
    </message>
    <message>
        <source>Each count is saved as you go on.</source>
        <translation>每项清点都会随即保存。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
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
        <translation>名称</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>批号</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>账面数</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>已清点</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>%1 is not part of this stocktake.</source>
        <translation>%1 不在本次盘点范围内。</translation>
    </message>
    <message>
        <source>Every line is counted. Close this, then review and post.</source>
        <translation>所有行均已清点。请关闭此窗口，然后复核并过账。</translation>
    </message>
    <message>
        <source>%1: scan each item, or type each count and press Enter.</source>
        <translation>%1：逐件扫描，或输入数量后按 Enter。</translation>
    </message>
    <message>
        <source>Scan or type the location first.</source>
        <translation>请先扫描或输入库位。</translation>
    </message>
    <message>
        <source>%1 lies here in several lots. Choose its line, or scan its lot.</source>
        <translation>%1 在此处有多个批号。请选择其行，或扫描其批号。</translation>
    </message>
    <message>
        <source>%1: type how many there are.</source>
        <translation>%1：请输入数量。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>A count was not saved.</source>
        <translation>有一项清点未能保存。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::DayRangeBar</name>
    <message>
        <source>Days</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Any day</source>
        <translation>所有日期</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>今天</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>昨天</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>最近 7 天</translation>
    </message>
    <message>
        <source>Last 30 days</source>
        <translation>最近 30 天</translation>
    </message>
    <message>
        <source>Other days</source>
        <translation>其他日期</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>开始日期</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>结束日期</translation>
    </message>
    <message>
        <source>Nothing on these days</source>
        <translation>这些日期没有记录</translation>
    </message>
    <message>
        <source>Choose other days above.</source>
        <translation>请在上方选择其他日期。</translation>
    </message>
    <message>
        <source>%1 is after %2.</source>
        <translation>%1 晚于 %2。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::DispatchDialog</name>
    <message>
        <source>Dispatch %1</source>
        <translation>%1 发货</translation>
    </message>
    <message>
        <source>&amp;Dispatch</source>
        <translation>发货(&amp;D)</translation>
    </message>
    <message>
        <source>Send what is ready &amp;now, and the rest later</source>
        <translation>先发已就绪的部分，其余后续补发(&amp;N)</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>打印</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>另存为 PDF</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Packing &amp;slip</source>
        <translation>装箱单(&amp;S)</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>订单行</translation>
    </message>
    <message>
        <source>&amp;Carrier</source>
        <translation>承运商(&amp;C)</translation>
    </message>
    <message>
        <source>Optional.</source>
        <translation>可选。</translation>
    </message>
    <message>
        <source>&amp;Tracking</source>
        <translation>运单号(&amp;T)</translation>
    </message>
    <message>
        <source>Optional. Type it, or scan the label here.</source>
        <translation>可选。请输入，或在此扫描标签。</translation>
    </message>
    <message>
        <source>Dispatch some %1 of %2</source>
        <translation>发出 %2 的部分 %1</translation>
    </message>
    <message numerus="yes">
        <source>Dispatch %Ln order(s)</source>
        <translation>
            <numerusform>发货 %Ln 个订单</numerusform>
        </translation>
    </message>
    <message>
        <source>The parcel holds what is &amp;allocated now, whatever was picked</source>
        <translation>无论拣了什么，包裹内就是当前分配的货物(&amp;A)</translation>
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
        <translation>名称</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Leaves now</source>
        <translation>本次发货</translation>
    </message>
    <message>
        <source>Stays: out of stock</source>
        <translation>暂不发：库存不足</translation>
    </message>
    <message>
        <source>Stays: expired</source>
        <translation>暂不发：已过期</translation>
    </message>
    <message>
        <source>Stays: in transit</source>
        <translation>暂不发：在途</translation>
    </message>
    <message>
        <source>Stays: pick changed</source>
        <translation>不发：拣货已变更</translation>
    </message>
    <message>
        <source>Stays: not picked</source>
        <translation>不发：未拣货</translation>
    </message>
    <message>
        <source>Stays: order incomplete</source>
        <translation>不发：订单不齐</translation>
    </message>
    <message>
        <source>Stays</source>
        <translation>不发</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>订单</translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln order(s) will leave.</source>
        <translation>
            <numerusform>%Ln 个订单中有 %L1 个将发出。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::FieldBase</name>
    <message>
        <source>Calendar</source>
        <translation>日历</translation>
    </message>
    <message>
        <source>Matching products</source>
        <translation>匹配的商品</translation>
    </message>
    <message>
        <source>%1 has passed.</source>
        <translation>%1 已过。</translation>
    </message>
    <message>
        <source>1 %1 is %2</source>
        <translation>1 %1 为 %2</translation>
    </message>
    <message>
        <source>Matching locations</source>
        <translation>匹配的库位</translation>
    </message>
</context>
<context>
    <name>allot::desktop::FileGrid</name>
    <message>
        <source>The file&apos;s cells</source>
        <translation>文件的单元格</translation>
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
        <translation>值</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Bad rows</source>
        <translation>错误行</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>检查结果</translation>
    </message>
    <message>
        <source>Order lines that move</source>
        <translation>变动的订单行</translation>
    </message>
    <message>
        <source>Notes on how the file was read</source>
        <translation>文件读取说明</translation>
    </message>
    <message>
        <source>Bad rows (%1)</source>
        <translation>错误行（%1）</translation>
    </message>
    <message>
        <source>The list shows the first bad rows. Save them to see all.</source>
        <translation>列表仅显示靠前的错误行。保存后可查看全部。</translation>
    </message>
    <message>
        <source>The table shows the first rows, then only bad and changed ones. The whole file was read.</source>
        <translation>表格显示开头各行，之后只显示无效行和有更改的行。整个文件均已读取。</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>On the shelf</source>
        <translation>在库</translation>
    </message>
    <message>
        <source>In the list</source>
        <translation>清单数量</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>库存</translation>
    </message>
</context>
<context>
    <name>allot::desktop::FolderWatcher</name>
    <message>
        <source>No folder is watched.</source>
        <translation>未监视任何文件夹。</translation>
    </message>
    <message>
        <source>Watching %1.</source>
        <translation>正在监视 %1。</translation>
    </message>
    <message>
        <source>The watched folder is waiting. %1</source>
        <translation>监视的文件夹正在等待。%1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) could not be imported: see Attention.</source>
        <translation>
            <numerusform>有 %Ln 个文件无法导入：请查看“待处理”。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::FormatBar</name>
    <message>
        <source>Forget this profile</source>
        <translation>删除此导入方案</translation>
    </message>
    <message>
        <source>The rows are</source>
        <translation>数据类型</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>分隔符</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>表头</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>数字</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>导入方案</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>第 %1 行</translation>
    </message>
</context>
<context>
    <name>allot::desktop::GridModel</name>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>表头</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>已略过</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>Added to %1</source>
        <translation>并入第 %1 行</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>已修改</translation>
    </message>
    <message>
        <source>Kept as it is</source>
        <translation>保持原样</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>未变</translation>
    </message>
    <message>
        <source>New: %1</source>
        <translation>新增：%1</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>Corrected here. The file itself stays as it is.</source>
        <translation>已在此更正。文件本身保持不变。</translation>
    </message>
    <message>
        <source>For Attention</source>
        <translation>待处理</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>导入 %1</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Save a &amp;template…</source>
        <translation>保存模板(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Save the bad rows…</source>
        <translation>保存错误行(&amp;S)…</translation>
    </message>
    <message>
        <source>Save the bad rows</source>
        <translation>保存错误行</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Excel 工作簿 (*.xlsx)</translation>
    </message>
    <message>
        <source>CSV file (*.csv)</source>
        <translation>CSV 文件 (*.csv)</translation>
    </message>
    <message>
        <source>%1 bad rows</source>
        <translation>%1 错误行</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>导入(&amp;I)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message numerus="yes">
        <source>Saved %Ln row(s) to %1.</source>
        <translation>
            <numerusform>已将 %Ln 行保存到 %1。</numerusform>
        </translation>
    </message>
    <message>
        <source>The profile could not be changed. %1</source>
        <translation>无法修改导入方案。%1</translation>
    </message>
    <message>
        <source>The import was cancelled. Nothing was changed.</source>
        <translation>导入已取消。未作任何更改。</translation>
    </message>
    <message>
        <source>Importing… %p%</source>
        <translation>正在导入… %p%</translation>
    </message>
    <message>
        <source>Checking… %p%</source>
        <translation>正在检查… %p%</translation>
    </message>
    <message>
        <source>Give the profile a name.</source>
        <translation>请为导入方案命名。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ImportPresenter</name>
    <message>
        <source>The rejected rows need a file of their own.</source>
        <translation>错误行需要保存到单独的文件。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::LinePartsLabel</name>
    <message>
        <source>%1: %2</source>
        <extracomment>A SKU, and a list such as &quot;40 here, 5 short&quot;.</extracomment>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1 here</source>
        <translation>%1 在库</translation>
    </message>
    <message>
        <source>%1 overdue</source>
        <translation>%1 逾期</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <extracomment>A quantity and a date.</extracomment>
        <translation>%1 于 %2 到货</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translation>%1 缺货</translation>
    </message>
</context>
<context>
    <name>allot::desktop::LinesDialog</name>
    <message>
        <source>These lines are not saved. Cancel again to drop them.</source>
        <translation>这些订单行尚未保存。再次取消即可放弃。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::LinesEditor</name>
    <message>
        <source>Can be had now</source>
        <translation>有现货</translation>
    </message>
    <message>
        <source>Can be had on %1</source>
        <translation>%1 可供货</translation>
    </message>
    <message>
        <source>Waits for an overdue shipment</source>
        <translation>等待逾期的到货单</translation>
    </message>
    <message>
        <source>Will be a backorder</source>
        <translation>将记为欠货</translation>
    </message>
    <message>
        <source>SKU of line %1</source>
        <translation>第 %1 行的 SKU</translation>
    </message>
    <message>
        <source>SKU or name</source>
        <translation>SKU 或名称</translation>
    </message>
    <message>
        <source>Quantity of line %1</source>
        <translation>第 %1 行的数量</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>%1 available</source>
        <translation>可用量 %1</translation>
    </message>
    <message>
        <source>Add as a new product</source>
        <translation>添加为新商品</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ListDetailScreen</name>
    <message>
        <source>Select a row to see more of it here.</source>
        <translation>选择一行即可在此查看详情。</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln more</source>
        <translation>
            <numerusform>%1 及另外 %Ln 项</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::MainWindow</name>
    <message>
        <source>Toolbar</source>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Orders</source>
        <translation>订单(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Warehouse</source>
        <translation>仓库(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
</context>
<context>
    <name>allot::desktop::MessageBar</name>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>allot::desktop::MoveDialog</name>
    <message>
        <source>Move stock</source>
        <translation>移动库存</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>Scan the location, the item and the new location, or type them.</source>
        <translation>依次扫描或输入库位、商品和新库位。</translation>
    </message>
    <message>
        <source>Choose what to move</source>
        <translation>选择要移动的货物</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>从(&amp;F)</translation>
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
        <translation>该处的全部</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>到(&amp;T)</translation>
    </message>
</context>
<context>
    <name>allot::desktop::MovePresenter</name>
    <message>
        <source>Nothing is known to lie at %1.</source>
        <translation>%1 没有库存记录。</translation>
    </message>
    <message>
        <source>From %1. Now scan the item.</source>
        <translation>从 %1 移出。现在请扫描商品。</translation>
    </message>
    <message>
        <source>It also lies at %1.</source>
        <translation>%1 也有存放。</translation>
    </message>
    <message>
        <source>It lies there already. Scan the new location.</source>
        <translation>它已在该处。请扫描新库位。</translation>
    </message>
    <message>
        <source>%1 is not known to lie at %2. Scan its location first.</source>
        <translation>%2 没有 %1 的记录。请先扫描其库位。</translation>
    </message>
    <message>
        <source>Several batches of %1 lie there. Scan a batch label, or choose one.</source>
        <translation>该处有多个 %1 的批次。请扫描批次标签，或选择一个。</translation>
    </message>
    <message>
        <source>%1. Type how many, unless it is all, and scan the new location.</source>
        <translation>%1。若非全部，请输入数量，然后扫描新库位。</translation>
    </message>
    <message>
        <source>Say where it goes.</source>
        <translation>请指明移往何处。</translation>
    </message>
    <message>
        <source>Say where the stock lies, and choose the item.</source>
        <translation>请指明库存所在位置，并选择商品。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::Navigation</name>
    <message>
        <source>Screens</source>
        <translation>页面</translation>
    </message>
</context>
<context>
    <name>allot::desktop::NewOrderDialog</name>
    <message>
        <source>New order</source>
        <translation>新建订单</translation>
    </message>
    <message>
        <source>Enter goes to the next field. In a blank line it saves the order, as Ctrl+Enter does anywhere.</source>
        <translation>按 Enter 转到下一栏。在空行按 Enter，或在任意位置按 Ctrl+Enter，即可保存订单。</translation>
    </message>
    <message>
        <source>Enter order</source>
        <translation>录入订单</translation>
    </message>
    <message>
        <source>&amp;Order</source>
        <translation>订单号(&amp;O)</translation>
    </message>
    <message>
        <source>Known customers</source>
        <translation>已有客户</translation>
    </message>
    <message>
        <source>This order is not saved. Cancel again to drop it.</source>
        <translation>此订单尚未保存。再次取消即可放弃。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::NewOrderPresenter</name>
    <message>
        <source>There is already an order %1.</source>
        <translation>已有订单 %1。</translation>
    </message>
    <message>
        <source>There is already an order %1, for %2.</source>
        <translation>已有订单 %1，客户为 %2。</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>使用 %1</translation>
    </message>
    <message>
        <source>Add the lines to it</source>
        <translation>将订单行加入其中</translation>
    </message>
    <message>
        <source>The lines will be added to order %1, which keeps its customer and address.</source>
        <translation>订单行将加入订单 %1，其客户和地址不变。</translation>
    </message>
    <message>
        <source>This id is taken, so nothing was saved.</source>
        <translation>此订单号已被使用，因此未保存。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::OnTimeBars</name>
    <message>
        <source>Now: %1. With the plan: %2.</source>
        <translation>现在：%1。按计划：%2。</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>现货</translation>
    </message>
    <message>
        <source>With the plan</source>
        <translation>按计划</translation>
    </message>
    <message>
        <source>%L1 of %L2 on time</source>
        <translation>%L2 个中 %L1 个按时</translation>
    </message>
</context>
<context>
    <name>allot::desktop::OptionsBar</name>
    <message>
        <source>Import only the &amp;good rows</source>
        <translation>仅导入有效行(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Backorder unknown SKUs</source>
        <translation>将未知 SKU 记为欠货(&amp;B)</translation>
    </message>
    <message>
        <source>Cancel what the file &amp;leaves out</source>
        <translation>取消文件未列出的部分(&amp;L)</translation>
    </message>
    <message>
        <source>Re&amp;member as profile</source>
        <translation>保存为导入方案(&amp;M)</translation>
    </message>
    <message>
        <source>The profile&apos;s name</source>
        <translation>导入方案名称</translation>
    </message>
</context>
<context>
    <name>allot::desktop::PickDialog</name>
    <message>
        <source>Scan each item or its batch label, or press Enter to tick a line.</source>
        <translation>请逐件扫描商品或其批次标签，或按 Enter 勾选一行。</translation>
    </message>
    <message>
        <source>Pick list</source>
        <translation>拣货单</translation>
    </message>
    <message>
        <source>P&amp;icked</source>
        <translation>已拣数量(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>打印(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>另存为 PDF(&amp;S)…</translation>
    </message>
    <message>
        <source>Put &amp;back</source>
        <translation>放回(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Dispatch…</source>
        <translation>发货(&amp;D)…</translation>
    </message>
    <message>
        <source>&amp;Dispatch %1…</source>
        <translation>%1 发货(&amp;D)…</translation>
    </message>
    <message>
        <source>If they have stopped, take the list over. Its ticks are kept, and their window says so.</source>
        <translation>如果对方已停止，可接手该拣货单。勾选会保留，对方的窗口也会提示。</translation>
    </message>
    <message>
        <source>Being picked</source>
        <translation>拣货中</translation>
    </message>
    <message>
        <source>&amp;Take it over</source>
        <translation>接手(&amp;T)</translation>
    </message>
    <message>
        <source>Rest not there (F4)</source>
        <translation>其余找不到 (F4)</translation>
    </message>
    <message>
        <source>&amp;Other batch…</source>
        <translation>其他批次(&amp;O)…</translation>
    </message>
    <message>
        <source>Finish later</source>
        <translation>稍后完成</translation>
    </message>
</context>
<context>
    <name>allot::desktop::PickPresenter</name>
    <message>
        <source>Location</source>
        <translation>库位</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>批号</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Pick %1</source>
        <translation>%1 拣货</translation>
    </message>
    <message numerus="yes">
        <source>Pick %Ln order(s)</source>
        <translation>
            <numerusform>为 %Ln 个订单拣货</numerusform>
        </translation>
    </message>
    <message>
        <source>For order %1.</source>
        <translation>用于订单 %1。</translation>
    </message>
    <message>
        <source>This line wants only %1.</source>
        <translation>此订单行只需要 %1。</translation>
    </message>
    <message>
        <source>Order %1 is dispatched.</source>
        <translation>订单 %1 已发货。</translation>
    </message>
    <message>
        <source>Nothing is left to pick.</source>
        <translation>没有待拣的货物了。</translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln line(s) picked.</source>
        <translation>
            <numerusform>已拣 %L1 个订单行，共 %Ln 个。</numerusform>
        </translation>
    </message>
    <message>
        <source>Not ready, and not on this list: %1</source>
        <translation>未就绪，不在此清单中：%1</translation>
    </message>
    <message>
        <source>Picked</source>
        <translation>已拣</translation>
    </message>
    <message>
        <source>To pick</source>
        <translation>待拣</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>A part and the whole, both quantities.</extracomment>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Booked as missing, and listed for a recount.</source>
        <translation>已登记为缺失，并列入待复盘。</translation>
    </message>
    <message>
        <source>Take the rest from the place that the list now shows.</source>
        <translation>请从拣货单现在显示的位置取其余部分。</translation>
    </message>
    <message>
        <source>Now short or later: %1</source>
        <translation>现已缺货或推迟：%1</translation>
    </message>
    <message>
        <source>Take it instead…</source>
        <translation>改拣此批…</translation>
    </message>
    <message>
        <source>This line is wholly picked. Type how many you found first.</source>
        <translation>此行已全部拣完。请先输入实际找到的数量。</translation>
    </message>
    <message>
        <source>Not saved: %1</source>
        <translation>未保存：%1</translation>
    </message>
    <message>
        <source>Go on with the list.</source>
        <translation>请继续拣货。</translation>
    </message>
    <message>
        <source>Take it over</source>
        <translation>接手</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
</context>
<context>
    <name>allot::desktop::PlanDialog</name>
    <message>
        <source>On time</source>
        <translation>按时</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more order(s) will be on time.</source>
        <translation>
            <numerusform>按时完成的订单将增加 %Ln 个。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more urgent order(s) will be on time.</source>
        <translation>
            <numerusform>按时完成的加急订单将增加 %Ln 个。</numerusform>
        </translation>
    </message>
    <message>
        <source>No order loses anything.</source>
        <translation>没有订单受损。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln order(s) will give up stock or wait longer.</source>
        <translation>
            <numerusform>%Ln 个订单将让出库存或等待更久。</numerusform>
        </translation>
    </message>
    <message>
        <source>The first %L1 of each are listed.</source>
        <translation>每类仅列出前 %L1 个。</translation>
    </message>
    <message>
        <source>Plan for the most orders on time</source>
        <translation>制定计划，让最多订单按时完成</translation>
    </message>
    <message>
        <source>Moves stock between orders, across all products, so that more are complete by their day. Lines that are being picked or were placed by hand stay.</source>
        <translation>在所有商品的订单之间调配库存，让更多订单按期备齐。正在拣货或手动分配的行保持不变。</translation>
    </message>
    <message>
        <source>Apply the plan</source>
        <translation>应用计划</translation>
    </message>
    <message>
        <source>&amp;Let orders that are not urgent become late, if more then gain</source>
        <translation>若能让更多订单受益，允许非加急订单延迟(&amp;L)</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>正在规划</translation>
    </message>
    <message>
        <source>Orders on time</source>
        <translation>按时的订单</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>客户</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>Needed by</source>
        <translation>要货日期</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>更改前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>更改后</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>影响</translation>
    </message>
    <message>
        <source>Orders affected</source>
        <translation>受影响的订单</translation>
    </message>
    <message>
        <source>This plan cannot be used.</source>
        <translation>此计划无法使用。</translation>
    </message>
    <message>
        <source>Looking for the best plan…</source>
        <translation>正在寻找最佳计划…</translation>
    </message>
    <message>
        <source>Plan again</source>
        <translation>重新计划</translation>
    </message>
    <message>
        <source>No plan was found that has more orders on time than now.</source>
        <translation>未找到比现在有更多订单按时完成的计划。</translation>
    </message>
    <message>
        <source>The solver could not be used, so a better plan may exist: %1</source>
        <translation>无法使用求解器，可能存在更好的计划：%1</translation>
    </message>
    <message>
        <source>Goes short</source>
        <translation>转为缺货</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>推迟</translation>
    </message>
    <message>
        <source>Gives up %1</source>
        <translation>让出 %1</translation>
    </message>
</context>
<context>
    <name>allot::desktop::PreviewPanel</name>
    <message>
        <source>Goes short</source>
        <translation>转为缺货</translation>
    </message>
    <message>
        <source>Later than needed</source>
        <translation>晚于要货日期</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>推迟</translation>
    </message>
    <message>
        <source>Backordered</source>
        <translation>欠货</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>已取消</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>已移除</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>已满足</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>提前</translation>
    </message>
    <message>
        <source>Placed</source>
        <translation>已分配</translation>
    </message>
    <message>
        <source>Dispatched</source>
        <translation>已发货</translation>
    </message>
    <message>
        <source>Same promise</source>
        <translation>交期不变</translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be short.</source>
        <translation>
            <numerusform>%Ln 个订单行将缺货。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be promised later.</source>
        <translation>
            <numerusform>%Ln 个订单行的承诺交期将推迟。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be taken off.</source>
        <translation>
            <numerusform>%Ln 个订单行将被取消或移除。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln backorder(s) will be filled.</source>
        <translation>
            <numerusform>%Ln 笔欠货将得到满足。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be promised earlier.</source>
        <translation>
            <numerusform>%Ln 个订单行的承诺交期将提前。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be placed.</source>
        <translation>
            <numerusform>%Ln 个订单行将获得分配。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be dispatched.</source>
        <translation>
            <numerusform>%Ln 个订单行将发货。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will change with the same promise.</source>
        <translation>
            <numerusform>%Ln 个订单行将有变动，承诺交期不变。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The first %Ln line(s) are listed.</source>
        <translation>
            <numerusform>仅列出前 %Ln 个订单行。</numerusform>
        </translation>
    </message>
    <message>
        <source>Order</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>客户</translation>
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
        <translation>更改前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>更改后</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>影响</translation>
    </message>
    <message>
        <source>Order lines affected</source>
        <translation>受影响的订单行</translation>
    </message>
    <message>
        <source>The orders that this affects will show here.</source>
        <translation>受影响的订单将显示在此处。</translation>
    </message>
    <message>
        <source>This changes nothing.</source>
        <translation>此操作不会产生任何更改。</translation>
    </message>
    <message>
        <source>No order is affected.</source>
        <translation>没有订单受影响。</translation>
    </message>
    <message>
        <source>Working out which orders this affects…</source>
        <translation>正在计算受影响的订单…</translation>
    </message>
    <message>
        <source>Being picked</source>
        <translation>拣货中</translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) is being picked: tell the picker.</source>
        <translation>
            <numerusform>%Ln 个订单行正在拣货，请通知拣货员。</numerusform>
        </translation>
    </message>
    <message>
        <source>Show the order lines</source>
        <translation>显示订单行</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ReadingDialog</name>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ReceiveDialog</name>
    <message>
        <source>Receive %1</source>
        <translation>%1 收货</translation>
    </message>
    <message>
        <source>&amp;Receive</source>
        <translation>收货(&amp;R)</translation>
    </message>
    <message>
        <source>Scan the goods, or type each count and press Enter.</source>
        <translation>请扫描货物，或逐项输入清点数量并按 Enter。</translation>
    </message>
    <message>
        <source>Batches</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>&amp;Put away at</source>
        <translation>上架库位(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Counted</source>
        <translation>清点数量(&amp;C)</translation>
    </message>
    <message>
        <source>Rest &amp;due on</source>
        <translation>余量预计到货日(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Location</source>
        <translation>库位(&amp;L)</translation>
    </message>
    <message>
        <source>Lo&amp;t</source>
        <translation>批号(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Expiry</source>
        <translation>有效期(&amp;E)</translation>
    </message>
    <message>
        <source>Rest as &amp;advised</source>
        <translation>其余按预报(&amp;A)</translation>
    </message>
    <message>
        <source>Counts every batch that has no count yet as advised.</source>
        <translation>将所有尚未清点的批次按预报数量计。</translation>
    </message>
    <message>
        <source>All as &amp;advised</source>
        <translation>全部按预报(&amp;A)</translation>
    </message>
    <message>
        <source>Receive without advice</source>
        <translation>无预告收货</translation>
    </message>
    <message>
        <source>&amp;Split</source>
        <translation>拆分(&amp;S)</translation>
    </message>
    <message>
        <source>Adds a line for units of another lot, or for another location.</source>
        <translation>为另一批号或另一库位添加一行。</translation>
    </message>
    <message>
        <source>Re&amp;ference</source>
        <translation>编号(&amp;F)</translation>
    </message>
    <message>
        <source>Such as the number of the delivery note.</source>
        <translation>例如送货单号。</translation>
    </message>
    <message>
        <source>Add &amp;item</source>
        <translation>添加商品(&amp;I)</translation>
    </message>
    <message>
        <source>Where each product lies already</source>
        <translation>各商品现有的位置</translation>
    </message>
    <message>
        <source>A SKU that was not advised</source>
        <translation>未预告的 SKU</translation>
    </message>
    <message>
        <source>Of them da&amp;maged</source>
        <translation>其中损坏(&amp;M)</translation>
    </message>
    <message>
        <source>Count the damaged units with the others.</source>
        <translation>请将损坏的数量一并计入。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::ReceivePresenter</name>
    <message>
        <source>Location: %1</source>
        <translation>库位：%1</translation>
    </message>
    <message>
        <source>Every batch is counted.</source>
        <translation>所有批次均已清点。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln batch(es) not counted yet. What is not counted stays in transit.</source>
        <translation>
            <numerusform>还有 %Ln 个批次未清点。未清点的将保持在途。</numerusform>
        </translation>
    </message>
    <message>
        <source>Check the counts, then press Enter to receive.</source>
        <translation>请核对清点数量，然后按 Enter 键收货。</translation>
    </message>
    <message>
        <source>That is short. If the rest is still coming, say when. Then press Enter to receive.</source>
        <translation>数量不足。如果余量还会到货，请填写日期，然后按 Enter 键收货。</translation>
    </message>
    <message>
        <source>Nothing has been counted yet.</source>
        <translation>尚未清点任何货物。</translation>
    </message>
    <message>
        <source>These counts are not saved. Cancel again to drop them.</source>
        <translation>这些清点数量尚未保存。再次取消即可放弃。</translation>
    </message>
    <message>
        <source>As advised</source>
        <translation>与预报一致</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>多出 %1</translation>
    </message>
    <message>
        <source>%1 due on %2</source>
        <translation>余量 %1 预计 %2 到货</translation>
    </message>
    <message>
        <source>%1 short, not coming</source>
        <translation>短少 %1，不再到货</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>未清点</translation>
    </message>
    <message>
        <source>Expired %1</source>
        <translation>已于 %1 过期</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>Advised</source>
        <translation>预报</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>已清点</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>库位</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>批号</translation>
    </message>
    <message>
        <source>Expiry</source>
        <translation>有效期</translation>
    </message>
    <message>
        <source>Not advised</source>
        <translation>未预告</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>损坏</translation>
    </message>
    <message>
        <source>Take it all the same</source>
        <translation>仍然收下</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Count these units, and give them their own lot or location.</source>
        <translation>请清点这些货物，并为其指定批号或库位。</translation>
    </message>
    <message>
        <source>No product has the code “%1”. Add it under Warehouse &gt; New product.</source>
        <translation>没有代码为“%1”的商品。请在“仓库 &gt; 新建商品”中添加。</translation>
    </message>
    <message>
        <source>Scan what came, or add each item by its SKU.</source>
        <translation>扫描到货，或按 SKU 逐个添加商品。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::RolesDialog</name>
    <message>
        <source>Login</source>
        <translation>登录账号</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>角色</translation>
    </message>
    <message>
        <source>Logins that have a role</source>
        <translation>拥有角色的登录账号</translation>
    </message>
    <message>
        <source>&amp;Grant</source>
        <translation>授予(&amp;G)</translation>
    </message>
    <message>
        <source>Re&amp;voke</source>
        <translation>收回(&amp;V)</translation>
    </message>
    <message>
        <source>Roles</source>
        <translation>角色</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>The server&apos;s administrator creates logins. One without a role cannot open this warehouse.</source>
        <translation>登录账号由服务器管理员创建。没有角色的账号无法打开此仓库。</translation>
    </message>
    <message>
        <source>&amp;Login</source>
        <translation>登录账号(&amp;L)</translation>
    </message>
</context>
<context>
    <name>allot::desktop::RolesPresenter</name>
    <message>
        <source>Login</source>
        <translation>登录账号</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>角色</translation>
    </message>
    <message>
        <source>Manager, and owner</source>
        <translation>主管兼所有者</translation>
    </message>
    <message>
        <source>%1 now has the role %2.</source>
        <translation>%1 现在的角色为 %2。</translation>
    </message>
    <message>
        <source>%1 no longer has a role.</source>
        <translation>%1 已不再拥有角色。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::RowCommands</name>
    <message numerus="yes">
        <source>Select at most %Ln row(s), or export the table.</source>
        <translation>
            <numerusform>请最多选择 %Ln 行，或导出表格。</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” does not apply to what is selected.</source>
        <translation>“%1”不适用于所选内容。</translation>
    </message>
    <message>
        <source>“%1” is not open to you in this warehouse.</source>
        <translation>您不能在此仓库中使用“%1”。</translation>
    </message>
    <message>
        <source>“%1” takes one row at a time. Select only one.</source>
        <translation>“%1”一次只能处理一行。请只选择一行。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::SettingsDialog</name>
    <message>
        <source>Each computer&apos;s own</source>
        <translation>各电脑自己的时区</translation>
    </message>
    <message>
        <source>Warehouse settings</source>
        <translation>仓库设置</translation>
    </message>
    <message>
        <source>They hold for every desk. The name and address are the sender on packing slips.</source>
        <translation>适用于所有工位。名称和地址是装箱单上的发件人。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Warehouse &amp;name</source>
        <translation>仓库名称(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>地址(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Time zone</source>
        <translation>时区(&amp;T)</translation>
    </message>
    <message>
        <source>It is %1 there, and today is %2.</source>
        <translation>当地时间为 %1，今天是 %2。</translation>
    </message>
    <message>
        <source>&amp;Let a line take from several batches, and give way if it can wait</source>
        <translation>允许订单行从多个批次取货，可等待的先让出库存(&amp;L)</translation>
    </message>
    <message>
        <source>Flexible rule</source>
        <translation>灵活规则</translation>
    </message>
    <message>
        <source>A line gives way only to a shipment that is due this many days before the line is needed.</source>
        <translation>仅当有到货在订单行所需日期前至少这么多天到达时，该行才让出库存。</translation>
    </message>
    <message>
        <source>&amp;Margin in days</source>
        <translation>余量天数(&amp;M)</translation>
    </message>
</context>
<context>
    <name>allot::desktop::StockChart</name>
    <message>
        <source>%1: %2 in the warehouse</source>
        <translation>%1：在库 %2</translation>
    </message>
    <message>
        <source>%1 (earlier days left out)</source>
        <translation>%1（更早的未显示）</translation>
    </message>
</context>
<context>
    <name>allot::desktop::SupplyPanel</name>
    <message>
        <source>Supply and demand</source>
        <translation>供需</translation>
    </message>
    <message>
        <source>The chart could not be read</source>
        <translation>无法读取图表</translation>
    </message>
    <message>
        <source>Nothing to draw</source>
        <translation>没有可显示的内容</translation>
    </message>
    <message>
        <source>This product has no stock, none on its way and no backorders.</source>
        <translation>此商品没有库存，没有在途货物，也没有欠货。</translation>
    </message>
    <message numerus="yes">
        <source>The chart leaves out the last %Ln batch(es).</source>
        <translation>
            <numerusform>图表未显示最后 %Ln 个批次。</numerusform>
        </translation>
    </message>
    <message>
        <source>Point at a batch or a line for details. Click to go there.</source>
        <translation>指向批次或订单行可查看详情，点击即可跳转。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::TablePanel</name>
    <message>
        <source>Search: %1</source>
        <translation>搜索：%1</translation>
    </message>
    <message>
        <source>Filter: %1</source>
        <translation>筛选：%1</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Copy, export and columns</source>
        <translation>复制、导出和列设置</translation>
    </message>
    <message>
        <source>&amp;Copy rows</source>
        <translation>复制行(&amp;C)</translation>
    </message>
    <message>
        <source>E&amp;xport table…</source>
        <translation>导出表格(&amp;X)…</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>全部显示</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>重试</translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s)</source>
        <translation>
            <numerusform>%Ln 行</numerusform>
        </translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>正在统计…</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>没有匹配项</translation>
    </message>
    <message>
        <source>Try other words, or another filter.</source>
        <translation>请尝试其他关键词或筛选条件。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::Tr</name>
    <message>
        <source>Gives each order line a batch of stock.</source>
        <translation>为每个订单行分配库存批次。</translation>
    </message>
    <message>
        <source>The warehouse: a file, or a postgresql:// URL. By default, $ALLOT_DB.</source>
        <translation>仓库：文件或 postgresql:// URL。默认为 $ALLOT_DB。</translation>
    </message>
    <message>
        <source>DATABASE</source>
        <translation>数据库</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Shipments or orders to import.</source>
        <translation>要导入的到货单或订单。</translation>
    </message>
    <message>
        <source>Name one file at most.</source>
        <translation>最多只能指定一个文件。</translation>
    </message>
    <message>
        <source>Enter a date such as %1, or +7 for a week from today.</source>
        <translation>请输入日期，如 %1；或输入 +7 表示一周后的今天。</translation>
    </message>
    <message>
        <source>There is no such day as “%1”.</source>
        <translation>日期“%1”不存在。</translation>
    </message>
    <message numerus="yes">
        <source>Exported %Ln row(s) to %1.</source>
        <translation>
            <numerusform>已将 %Ln 行导出到 %1。</numerusform>
        </translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>正在导出…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>CSV file (*.csv)</source>
        <translation>CSV 文件 (*.csv)</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Excel 工作簿 (*.xlsx)</translation>
    </message>
    <message>
        <source>Pick changed</source>
        <translation>拣货有变</translation>
    </message>
    <message>
        <source>Stock expired</source>
        <translation>库存已过期</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>到货逾期</translation>
    </message>
    <message>
        <source>Backorder</source>
        <translation>欠货</translation>
    </message>
    <message>
        <source>Expiry</source>
        <translation>有效期</translation>
    </message>
    <message>
        <source>This shipment was due on %1. Receive it, or give it a new ETA. These lines wait for it.</source>
        <translation>此到货单原定 %1 到货。请收货，或设置新的预计到货日。这些订单行正在等待它。</translation>
    </message>
    <message>
        <source>This stock is only good until %1. After that day it takes no lines and cannot be dispatched.</source>
        <translation>此库存的有效期仅至 %1。此后将无法分配，也无法发货。</translation>
    </message>
    <message>
        <source>Needed by</source>
        <translation>要货日期</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>Attention</source>
        <translation>待处理</translation>
    </message>
    <message>
        <source>Search by order, product or batch</source>
        <translation>按订单、商品或批次搜索</translation>
    </message>
    <message>
        <source>Nothing needs attention</source>
        <translation>没有待处理事项</translation>
    </message>
    <message>
        <source>Backorders, late orders, overdue shipments and expiring stock will show here.</source>
        <translation>欠货、延误的订单、到货逾期和临期库存将显示在这里。</translation>
    </message>
    <message>
        <source>Concern</source>
        <translation>事项</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>客户</translation>
    </message>
    <message>
        <source>SKU</source>
        <translation>SKU</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>Qty</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>&amp;Move to good stock</source>
        <translation>移到可用库存(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Add a batch for it…</source>
        <translation>为其添加批次(&amp;A)…</translation>
    </message>
    <message>
        <source>Add batch</source>
        <translation>添加批次</translation>
    </message>
    <message>
        <source>&amp;Go to it</source>
        <translation>转到该项(&amp;G)</translation>
    </message>
    <message>
        <source>Out of stock: %1 in order %2 is now a backorder.</source>
        <translation>库存不足：订单 %2 中的 %1 已转为欠货。</translation>
    </message>
    <message numerus="yes">
        <source>Out of stock: %Ln line(s) became backorders.</source>
        <translation>
            <numerusform>库存不足：%Ln 个订单行转为欠货。</numerusform>
        </translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Batch %1 of %2</source>
        <translation>%2 的批次 %1</translation>
    </message>
    <message>
        <source>This will be a new product.</source>
        <translation>这将是一个新商品。</translation>
    </message>
    <message>
        <source>Change batch</source>
        <translation>修改批次</translation>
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
        <translation>已分配 %1</translation>
    </message>
    <message>
        <source>%1 allocated, %2 dispatched</source>
        <translation>已分配 %1，已发货 %2</translation>
    </message>
    <message>
        <source>&amp;ETA</source>
        <translation>预计到货日(&amp;E)</translation>
    </message>
    <message>
        <source>Cancel batch</source>
        <translation>取消批次</translation>
    </message>
    <message>
        <source>%1 will hold no more stock. Its lines go to other batches if they can.</source>
        <translation>%1 将不再有库存。其订单行会尽可能移到其他批次。</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>保留</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>参考号(&amp;R)</translation>
    </message>
    <message>
        <source>Such as the number of the purchase order or shipment.</source>
        <translation>例如采购单号或到货单号。</translation>
    </message>
    <message>
        <source>&amp;SKU</source>
        <translation>SKU(&amp;S)</translation>
    </message>
    <message>
        <source>Product &amp;name</source>
        <translation>商品名称(&amp;N)</translation>
    </message>
    <message>
        <source>In the warehouse</source>
        <translation>在库</translation>
    </message>
    <message>
        <source>&amp;Location</source>
        <translation>库位(&amp;L)</translation>
    </message>
    <message>
        <source>L&amp;ot</source>
        <translation>批号(&amp;O)</translation>
    </message>
    <message>
        <source>E&amp;xpiry</source>
        <translation>有效期(&amp;X)</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>选填</translation>
    </message>
    <message>
        <source>&amp;Add batch…</source>
        <translation>添加批次(&amp;A)…</translation>
    </message>
    <message>
        <source>C&amp;hange batch…</source>
        <translation>修改批次(&amp;H)…</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>修改</translation>
    </message>
    <message>
        <source>Go to the product</source>
        <translation>转到商品</translation>
    </message>
    <message>
        <source>Cancel &amp;batch…</source>
        <translation>取消批次(&amp;B)…</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>已取消</translation>
    </message>
    <message>
        <source>Used up</source>
        <translation>已用完</translation>
    </message>
    <message>
        <source>On hold</source>
        <translation>已冻结</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>已过期</translation>
    </message>
    <message>
        <source>Batches</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>Search batches</source>
        <translation>搜索批次</translation>
    </message>
    <message>
        <source>No stock here or on its way.</source>
        <translation>没有在库或在途库存。</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>参考号</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>ETA</source>
        <translation>预计到货日</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>库位</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>批号</translation>
    </message>
    <message>
        <source>Dispatched</source>
        <translation>已发货</translation>
    </message>
    <message>
        <source>Allocated</source>
        <translation>已分配</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>可用量</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>In transit</source>
        <translation>在途</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>已结束</translation>
    </message>
    <message>
        <source>All batches</source>
        <translation>所有批次</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Held because</source>
        <translation>冻结原因</translation>
    </message>
    <message>
        <source>Search by reference, product, lot or location</source>
        <translation>按参考号、商品、批号或库位搜索</translation>
    </message>
    <message>
        <source>No stock yet</source>
        <translation>还没有库存</translation>
    </message>
    <message>
        <source>Import a supplier&apos;s file or your stock list, or add a batch by hand.</source>
        <translation>请导入供应商的文件或您的库存清单，或手动添加批次。</translation>
    </message>
    <message>
        <source>Open the selected row</source>
        <translation>打开所选行</translation>
    </message>
    <message>
        <source>Select all rows</source>
        <translation>选择所有行</translation>
    </message>
    <message>
        <source>Commands for the selected rows</source>
        <translation>所选行的命令</translation>
    </message>
    <message>
        <source>Calendar of a date field</source>
        <translation>日期字段的日历</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>按键</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>键盘快捷键</translation>
    </message>
    <message>
        <source>The log is empty.</source>
        <translation>日志为空。</translation>
    </message>
    <message>
        <source>The log is in %1.</source>
        <translation>日志位于 %1。</translation>
    </message>
    <message>
        <source>Allot is free software under the MIT licence. It uses Qt %1 under the GNU LGPL, version 3.</source>
        <translation>Allot 是采用 MIT 许可证的自由软件，依据 GNU LGPL 第 3 版使用 Qt %1。</translation>
    </message>
    <message>
        <source>The translations were made by a language model.</source>
        <translation>译文由语言模型生成。</translation>
    </message>
    <message>
        <source>The icons are Lucide&apos;s, under this licence:</source>
        <translation>图标来自 Lucide，采用以下许可证：</translation>
    </message>
    <message>
        <source>You are working in %1 as %2.</source>
        <translation>您正以 %2 的身份在 %1 中工作。</translation>
    </message>
    <message>
        <source>About Allot</source>
        <translation>关于 Allot</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <translation>键盘快捷键(&amp;K)</translation>
    </message>
    <message>
        <source>Open the &amp;log</source>
        <translation>打开日志(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;About Allot</source>
        <translation>关于 Allot(&amp;A)</translation>
    </message>
    <message>
        <source>Undone</source>
        <translation>已撤销</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>已移除</translation>
    </message>
    <message>
        <source>New line</source>
        <translation>新订单行</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史记录</translation>
    </message>
    <message>
        <source>Nothing has happened yet</source>
        <translation>还没有任何记录</translation>
    </message>
    <message>
        <source>Every change is recorded here: who made it, when, and what it moved.</source>
        <translation>每项更改都会记录在这里：操作人、时间及其引起的变动。</translation>
    </message>
    <message>
        <source>When</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>操作人</translation>
    </message>
    <message>
        <source>What</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>Warehouse work</source>
        <translation>仓库作业</translation>
    </message>
    <message>
        <source>Imports</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Undos</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Lines moved</source>
        <translation>变动的订单行</translation>
    </message>
    <message>
        <source>Search lines</source>
        <translation>搜索订单行</translation>
    </message>
    <message>
        <source>This moved no order line.</source>
        <translation>此操作未移动任何订单行。</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>To</source>
        <translation>到</translation>
    </message>
    <message>
        <source>All lines</source>
        <translation>所有订单行</translation>
    </message>
    <message>
        <source>New lines</source>
        <translation>新订单行</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>已移动</translation>
    </message>
    <message>
        <source>Backordered</source>
        <translation>欠货</translation>
    </message>
    <message>
        <source>Undoing…</source>
        <translation>正在撤销…</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Take back “%1”, of %2?</source>
        <translation>要撤销 %2 的“%1”吗？</translation>
    </message>
    <message>
        <source>It records work with real goods. Undo it only if that work did not happen as recorded.</source>
        <translation>这是实物作业的记录。仅当实际作业与记录不符时才应撤销。</translation>
    </message>
    <message>
        <source>&amp;Undo last change</source>
        <translation>撤销上次更改(&amp;U)</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 取自 %2</translation>
    </message>
    <message>
        <source>Columns: %1.</source>
        <translation>列：%1。</translation>
    </message>
    <message>
        <source>, </source>
        <translation>、</translation>
    </message>
    <message>
        <source>Save a template</source>
        <translation>保存模板</translation>
    </message>
    <message>
        <source>shipments</source>
        <translation>到货单</translation>
    </message>
    <message>
        <source>orders</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>You may look at this warehouse, but not import into it.</source>
        <translation>您可以查看此仓库，但不能向其导入。</translation>
    </message>
    <message>
        <source>Open a warehouse to import into first.</source>
        <translation>请先打开要导入到的仓库。</translation>
    </message>
    <message>
        <source>Import shipments</source>
        <translation>导入到货单</translation>
    </message>
    <message>
        <source>Import orders</source>
        <translation>导入订单</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Copy some rows in a spreadsheet first.</source>
        <translation>请先在电子表格中复制一些行。</translation>
    </message>
    <message>
        <source>pasted rows</source>
        <translation>粘贴的行</translation>
    </message>
    <message>
        <source>Import &amp;shipments…</source>
        <translation>导入到货单(&amp;S)…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+I</source>
        <translation>Ctrl+Shift+I</translation>
    </message>
    <message>
        <source>&amp;Import orders…</source>
        <translation>导入订单(&amp;I)…</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Import &amp;pasted rows…</source>
        <translation>导入粘贴的行(&amp;P)…</translation>
    </message>
    <message>
        <source>Save a shipments template…</source>
        <translation>保存到货单模板…</translation>
    </message>
    <message>
        <source>Save an orders template…</source>
        <translation>保存订单模板…</translation>
    </message>
    <message>
        <source>Shipments</source>
        <translation>到货单</translation>
    </message>
    <message>
        <source>Choose the sheet.</source>
        <translation>请选择工作表。</translation>
    </message>
    <message>
        <source>Choose it above a column, or give one for all rows.</source>
        <translation>请在列的上方选择，或为所有行指定一个值。</translation>
    </message>
    <message>
        <source>Choose it above a column.</source>
        <translation>请在列的上方选择。</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>使用 %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Say which is right, and the others are marked for you to correct.</source>
        <translation>请选择正确的一种，其余的会被标出供您更正。</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>日在前</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>月在前</translation>
    </message>
    <message>
        <source>Thousands: it is %1</source>
        <translation>千位分隔符：值为 %1</translation>
    </message>
    <message>
        <source>Decimals: it is a fraction</source>
        <translation>小数点：值为小数</translation>
    </message>
    <message>
        <source>Decimals: it is %1</source>
        <translation>小数点：值为 %1</translation>
    </message>
    <message>
        <source>A further batch</source>
        <translation>另建批次</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>重试</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s) cannot be imported. Double-click a marked cell to correct it, or import only the good rows.</source>
        <translation>
            <numerusform>有 %Ln 行无法导入。请双击标出的单元格进行更正，或仅导入有效行。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 new, %2 changed, %3 unchanged, %4 bad; %5 units.</source>
        <translation>新增 %1，修改 %2，未变 %3，错误 %4；共 %5 件。</translation>
    </message>
    <message>
        <source>New lines: %1 placed, %2 backordered.</source>
        <translation>新订单行：已分配 %1，欠货 %2。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln new product(s).</source>
        <translation>
            <numerusform>%Ln 个新商品。</numerusform>
        </translation>
    </message>
    <message>
        <source>Amend line</source>
        <translation>修改订单行</translation>
    </message>
    <message>
        <source>Amend</source>
        <translation>修改</translation>
    </message>
    <message>
        <source>Reallocate line</source>
        <translation>重新分配订单行</translation>
    </message>
    <message>
        <source>%1 goes to the best batch that has room for it today.</source>
        <translation>%1 将分配到目前可用量足够的最佳批次。</translation>
    </message>
    <message>
        <source>Reallocate</source>
        <translation>重新分配</translation>
    </message>
    <message>
        <source>Cancel line</source>
        <translation>取消订单行</translation>
    </message>
    <message>
        <source>%1 gives up its stock. The line stays on record.</source>
        <translation>%1 将释放其库存。该订单行仍保留在记录中。</translation>
    </message>
    <message>
        <source>Move to a batch</source>
        <translation>移到批次</translation>
    </message>
    <message>
        <source>Choose a batch for %1. Rebalancing will leave it there.</source>
        <translation>请为 %1 选择批次。优化分配不会再移动它。</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>Take another line&apos;s place</source>
        <translation>占用其他订单行的库存</translation>
    </message>
    <message>
        <source>Choose the line that gives up its place to %1.</source>
        <translation>请选择要将库存让给 %1 的订单行。</translation>
    </message>
    <message>
        <source>Take its place</source>
        <translation>占用其库存</translation>
    </message>
    <message>
        <source>&amp;Why?</source>
        <translation>查看原因(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Amend line…</source>
        <translation>修改订单行(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Reallocate line…</source>
        <translation>重新分配订单行(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Move to a batch…</source>
        <translation>移到批次(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;Take another line&apos;s place…</source>
        <translation>占用其他订单行的库存(&amp;T)…</translation>
    </message>
    <message>
        <source>Go to the order</source>
        <translation>转到订单</translation>
    </message>
    <message>
        <source>Go to the batch</source>
        <translation>转到批次</translation>
    </message>
    <message>
        <source>Cancel &amp;line…</source>
        <translation>取消订单行(&amp;L)…</translation>
    </message>
    <message>
        <source>Order lines</source>
        <translation>订单行</translation>
    </message>
    <message>
        <source>No order lines.</source>
        <translation>没有订单行。</translation>
    </message>
    <message>
        <source>Promise</source>
        <translation>承诺交期</translation>
    </message>
    <message>
        <source>Open lines</source>
        <translation>未完成的订单行</translation>
    </message>
    <message>
        <source>Placed</source>
        <translation>已分配</translation>
    </message>
    <message>
        <source>Being picked</source>
        <translation>拣货中</translation>
    </message>
    <message>
        <source>C&amp;ustomer</source>
        <translation>客户(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Needed by</source>
        <translation>要货日期(&amp;N)</translation>
    </message>
    <message>
        <source>U&amp;rgent: serve it before normal orders</source>
        <translation>加急：优先于普通订单(&amp;R)</translation>
    </message>
    <message>
        <source>Add lines</source>
        <translation>添加订单行</translation>
    </message>
    <message>
        <source>Order %1</source>
        <translation>订单 %1</translation>
    </message>
    <message>
        <source>Change order</source>
        <translation>修改订单</translation>
    </message>
    <message>
        <source>Cancel order</source>
        <translation>取消订单</translation>
    </message>
    <message>
        <source>The open lines of order %1 give up their stock. The order stays on record.</source>
        <translation>订单 %1 中未完成的订单行将释放其库存。该订单仍保留在记录中。</translation>
    </message>
    <message>
        <source>&amp;New order…</source>
        <translation>新建订单(&amp;N)…</translation>
    </message>
    <message>
        <source>C&amp;hange order…</source>
        <translation>修改订单(&amp;H)…</translation>
    </message>
    <message>
        <source>&amp;Add lines…</source>
        <translation>添加订单行(&amp;A)…</translation>
    </message>
    <message>
        <source>Cancel &amp;order…</source>
        <translation>取消订单(&amp;O)…</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>就绪</translation>
    </message>
    <message>
        <source>Waiting, overdue</source>
        <translation>待到货（逾期）</translation>
    </message>
    <message>
        <source>Waiting, %1</source>
        <translation>待到货（%1）</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>缺货</translation>
    </message>
    <message>
        <source>On the shelf</source>
        <translation>在库</translation>
    </message>
    <message>
        <source>Due %1</source>
        <translation>预计 %1 到货</translation>
    </message>
    <message>
        <source>Urgent</source>
        <translation>加急</translation>
    </message>
    <message>
        <source>%1 × %2 in order %3</source>
        <translation>订单 %3 中的 %1 × %2</translation>
    </message>
    <message>
        <source>%1, late</source>
        <translation>%1，延误</translation>
    </message>
    <message>
        <source>Search by order or customer</source>
        <translation>按订单或客户搜索</translation>
    </message>
    <message>
        <source>No orders yet</source>
        <translation>还没有订单</translation>
    </message>
    <message>
        <source>Import a file of orders, or enter one by hand. Each line gets a batch at once.</source>
        <translation>请导入订单文件，或手动录入订单。每个订单行都会立即分配到批次。</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>订单行</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>件数</translation>
    </message>
    <message>
        <source>All orders</source>
        <translation>所有订单</translation>
    </message>
    <message>
        <source>Open orders</source>
        <translation>未完成的订单</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>待到货</translation>
    </message>
    <message>
        <source>Later than needed</source>
        <translation>晚于要货日期</translation>
    </message>
    <message>
        <source>Rebalance…</source>
        <translation>优化分配…</translation>
    </message>
    <message>
        <source>Add batch…</source>
        <translation>添加批次…</translation>
    </message>
    <message>
        <source>Product settings…</source>
        <translation>商品设置…</translation>
    </message>
    <message>
        <source>Explanation</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Finding out…</source>
        <translation>正在查询…</translation>
    </message>
    <message>
        <source>Why this line is where it is</source>
        <translation>此订单行的分配原因</translation>
    </message>
    <message>
        <source>Supply and demand</source>
        <translation>供需</translation>
    </message>
    <message>
        <source>Find &amp;anything…</source>
        <translation>全局查找(&amp;A)…</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>Nothing to buy</source>
        <translation>无需采购</translation>
    </message>
    <message>
        <source>Every order line has stock, here or on its way.</source>
        <translation>每个订单行都有在库或在途库存。</translation>
    </message>
    <message>
        <source>Shortages</source>
        <translation>缺货</translation>
    </message>
    <message>
        <source>Search by SKU, name or barcode</source>
        <translation>按 SKU、名称或条码搜索</translation>
    </message>
    <message>
        <source>To buy</source>
        <translation>需采购</translation>
    </message>
    <message>
        <source>All shortages</source>
        <translation>所有缺货</translation>
    </message>
    <message>
        <source>Needed by a date</source>
        <translation>有要货日期</translation>
    </message>
    <message>
        <source>Lines of this product may be split, so its free stock counts.</source>
        <translation>此商品的订单行可以拆分，因此可用量已计算在内。</translation>
    </message>
    <message>
        <source>Buy %1</source>
        <translation>需采购 %1</translation>
    </message>
    <message>
        <source>&amp;Add the batch bought…</source>
        <translation>添加已采购的批次(&amp;A)…</translation>
    </message>
    <message>
        <source>Go to the &amp;product</source>
        <translation>转到商品(&amp;P)</translation>
    </message>
    <message>
        <source>Product settings</source>
        <translation>商品设置</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Barcodes</source>
        <translation>条码(&amp;B)</translation>
    </message>
    <message>
        <source>Put a comma between several.</source>
        <translation>多个条码之间用英文逗号分隔。</translation>
    </message>
    <message>
        <source>Order &amp;limit</source>
        <translation>订购上限(&amp;L)</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>无上限</translation>
    </message>
    <message>
        <source>The most that one line may ask for.</source>
        <translation>单个订单行的数量上限。</translation>
    </message>
    <message>
        <source>&amp;Split a line that no single batch can take</source>
        <translation>拆分单个批次无法满足的订单行(&amp;S)</translation>
    </message>
    <message>
        <source>Splitting</source>
        <translation>拆分</translation>
    </message>
    <message numerus="yes">
        <source>For %Ln product(s)</source>
        <translation>
            <numerusform>适用于 %Ln 个商品</numerusform>
        </translation>
    </message>
    <message>
        <source>Leave as it is</source>
        <translation>保持不变</translation>
    </message>
    <message>
        <source>&amp;Splitting</source>
        <translation>拆分(&amp;S)</translation>
    </message>
    <message>
        <source>Split a line that no single batch can take</source>
        <translation>拆分单个批次无法满足的订单行</translation>
    </message>
    <message>
        <source>Keep lines whole</source>
        <translation>不拆分订单行</translation>
    </message>
    <message>
        <source>Set a limit</source>
        <translation>设置上限</translation>
    </message>
    <message>
        <source>&amp;Units per line</source>
        <translation>每个订单行的件数(&amp;U)</translation>
    </message>
    <message>
        <source>Repacks the open lines of every product.</source>
        <translation>重新安排所有商品的未完成订单行。</translation>
    </message>
    <message>
        <source>Repacks the open lines of %1.</source>
        <translation>重新安排 %1 的未完成订单行。</translation>
    </message>
    <message numerus="yes">
        <source>Repacks the open lines of %Ln product(s).</source>
        <translation>
            <numerusform>重新安排 %Ln 个商品的未完成订单行。</numerusform>
        </translation>
    </message>
    <message>
        <source>That can fill backorders and bring promises forward. No line goes short, and those being picked or placed by hand stay.</source>
        <translation>这可能会满足欠货并使承诺交期提前。不会有订单行因此缺货，拣货中或手动分配的订单行保持不动。</translation>
    </message>
    <message>
        <source>Rebalance</source>
        <translation>优化分配</translation>
    </message>
    <message>
        <source>&amp;Rebalance all products…</source>
        <translation>优化所有商品的分配(&amp;R)…</translation>
    </message>
    <message>
        <source>Product &amp;settings…</source>
        <translation>商品设置(&amp;S)…</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>&amp;Rebalance…</source>
        <translation>优化分配(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Add a batch of this product…</source>
        <translation>添加此商品的批次(&amp;A)…</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>允许</translation>
    </message>
    <message>
        <source>Products</source>
        <translation>商品</translation>
    </message>
    <message>
        <source>No products yet</source>
        <translation>还没有商品</translation>
    </message>
    <message>
        <source>In warehouse</source>
        <translation>在库</translation>
    </message>
    <message>
        <source>Order limit</source>
        <translation>订购上限</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>所有商品</translation>
    </message>
    <message>
        <source>Sold out</source>
        <translation>已售罄</translation>
    </message>
    <message>
        <source>%1 available</source>
        <translation>可用量 %1</translation>
    </message>
    <message>
        <source>Views of the product</source>
        <translation>商品视图</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>主题(&amp;T)</translation>
    </message>
    <message>
        <source>The &amp;system&apos;s theme</source>
        <translation>系统主题(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Light theme</source>
        <translation>浅色主题(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>深色主题(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>The &amp;system&apos;s language</source>
        <translation>系统语言(&amp;S)</translation>
    </message>
    <message>
        <source>E&amp;xport table…</source>
        <translation>导出表格(&amp;X)…</translation>
    </message>
    <message>
        <source>&amp;Search this table</source>
        <translation>搜索此表格(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Refresh</source>
        <translation>刷新(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>Ro&amp;les…</source>
        <translation>角色(&amp;L)…</translation>
    </message>
    <message>
        <source>Receive…</source>
        <translation>收货…</translation>
    </message>
    <message>
        <source>Move ETA…</source>
        <translation>到货改期…</translation>
    </message>
    <message>
        <source>Labels…</source>
        <translation>标签…</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>放回</translation>
    </message>
    <message>
        <source>Pick…</source>
        <translation>拣货…</translation>
    </message>
    <message>
        <source>Dispatch…</source>
        <translation>发货…</translation>
    </message>
    <message>
        <source>Print packing slip…</source>
        <translation>打印装箱单…</translation>
    </message>
    <message>
        <source>Save packing slip as PDF…</source>
        <translation>将装箱单另存为 PDF…</translation>
    </message>
    <message>
        <source>Receive its shipment…</source>
        <translation>为其到货单收货…</translation>
    </message>
    <message>
        <source>Count…</source>
        <translation>盘点…</translation>
    </message>
    <message>
        <source>Move to another location…</source>
        <translation>移到其他库位…</translation>
    </message>
    <message>
        <source>Hold…</source>
        <translation>冻结…</translation>
    </message>
    <message>
        <source>Release…</source>
        <translation>解冻…</translation>
    </message>
    <message>
        <source>Pick list %1</source>
        <translation>拣货单 %1</translation>
    </message>
    <message>
        <source>Pick list</source>
        <translation>拣货单</translation>
    </message>
    <message>
        <source>Packing slip %1</source>
        <translation>装箱单 %1</translation>
    </message>
    <message>
        <source>Labels %1</source>
        <translation>标签 %1</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>另存为 PDF</translation>
    </message>
    <message>
        <source>PDF file (*.pdf)</source>
        <translation>PDF 文件 (*.pdf)</translation>
    </message>
    <message>
        <source>Sent to the printer: %1.</source>
        <translation>已发送到打印机：%1。</translation>
    </message>
    <message>
        <source>The printer did not take it: %1.</source>
        <translation>打印机未接受：%1。</translation>
    </message>
    <message>
        <source>Nothing of order %1 has been dispatched yet.</source>
        <translation>订单 %1 尚未发出任何货物。</translation>
    </message>
    <message numerus="yes">
        <source>Labels for %Ln batch(es)</source>
        <translation>
            <numerusform>%Ln 个批次的标签</numerusform>
        </translation>
    </message>
    <message>
        <source>P&amp;aper</source>
        <translation>纸张(&amp;A)</translation>
    </message>
    <message>
        <source>Already &amp;used on the first sheet</source>
        <translation>首张已用标签数(&amp;U)</translation>
    </message>
    <message>
        <source>A4 sheet, 14 labels of 99.1 × 38.1 mm</source>
        <translation>A4 纸，14 枚标签（99.1 × 38.1 mm）</translation>
    </message>
    <message>
        <source>Roll, 100 × 50 mm</source>
        <translation>卷纸，100 × 50 mm</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>打印(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>另存为 PDF(&amp;S)…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Product %1</source>
        <translation>商品 %1</translation>
    </message>
    <message>
        <source>Shipment due %1</source>
        <translation>预计 %1 到货的到货单</translation>
    </message>
    <message numerus="yes">
        <source>“%1” has %Ln other match(es).</source>
        <translation>
            <numerusform>“%1”还有 %Ln 个匹配项。</numerusform>
        </translation>
    </message>
    <message>
        <source>Search reference, SKU or lot</source>
        <translation>搜索参考号、SKU 或批号</translation>
    </message>
    <message>
        <source>Nothing is on its way</source>
        <translation>没有在途货物</translation>
    </message>
    <message>
        <source>A batch with an ETA is listed here until it is received.</source>
        <translation>有预计到货日的批次在收货前会列在这里。</translation>
    </message>
    <message>
        <source>Shipment</source>
        <translation>到货单</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Due today</source>
        <translation>今天到货</translation>
    </message>
    <message>
        <source>Within a week</source>
        <translation>一周内</translation>
    </message>
    <message>
        <source>Search SKU or lot</source>
        <translation>搜索 SKU 或批号</translation>
    </message>
    <message>
        <source>Due on %1</source>
        <translation>预计 %1 到货</translation>
    </message>
    <message>
        <source>Batch %1 of %2.</source>
        <translation>%2 的批次 %1。</translation>
    </message>
    <message>
        <source>Type the number, or scan each item.</source>
        <translation>请输入数量，或逐件扫描。</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>盘点</translation>
    </message>
    <message>
        <source>Save count</source>
        <translation>保存盘点</translation>
    </message>
    <message>
        <source>&amp;On the shelf</source>
        <translation>实盘数量(&amp;O)</translation>
    </message>
    <message>
        <source>%1 expected, with anything picked but not yet dispatched.</source>
        <translation>应有 %1，含已拣货但尚未发货的部分。</translation>
    </message>
    <message>
        <source>&amp;Reason</source>
        <translation>原因(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Note</source>
        <translation>备注(&amp;N)</translation>
    </message>
    <message>
        <source>Move ETA</source>
        <translation>到货改期</translation>
    </message>
    <message>
        <source>All of shipment %1 that is due on %2.</source>
        <translation>到货单 %1 中预计 %2 到货的全部货物。</translation>
    </message>
    <message>
        <source>New &amp;ETA</source>
        <translation>新的预计到货日(&amp;E)</translation>
    </message>
    <message>
        <source>It gives up its lines, and takes none until it is released.</source>
        <translation>其订单行将解除分配，解冻前不再接受分配。</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>冻结</translation>
    </message>
    <message>
        <source>It is held for this reason: %1</source>
        <translation>冻结原因：%1</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>解冻</translation>
    </message>
    <message>
        <source>Try &amp;sample data</source>
        <translation>试用示例数据(&amp;S)</translation>
    </message>
    <message>
        <source>Welcome</source>
        <translation>欢迎</translation>
    </message>
    <message>
        <source>This is sample data. Try anything: your own warehouse is not affected.</source>
        <translation>这是示例数据。请随意尝试，您自己的仓库不受影响。</translation>
    </message>
    <message>
        <source>Start it afresh</source>
        <translation>重置示例</translation>
    </message>
    <message>
        <source>Back to my warehouse</source>
        <translation>返回我的仓库</translation>
    </message>
    <message>
        <source>%1 left of %2</source>
        <extracomment>What is left of a batch, and its whole quantity.</extracomment>
        <translation>剩 %1 / %2</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>不可用量</translation>
    </message>
    <message>
        <source>Delays</source>
        <translation>有延期</translation>
    </message>
    <message>
        <source>Lines delayed</source>
        <translation>延期的订单行</translation>
    </message>
    <message>
        <source>Search delayed lines</source>
        <translation>搜索延期的订单行</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>更改前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>更改后</translation>
    </message>
    <message>
        <source>All delays</source>
        <translation>全部延期</translation>
    </message>
    <message>
        <source>Promised later</source>
        <translation>交期推迟</translation>
    </message>
    <message>
        <source>Went short</source>
        <translation>转为缺货</translation>
    </message>
    <message>
        <source>Backorder unknown SKUs</source>
        <translation>将未知 SKU 记为欠货</translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s) name a SKU that the warehouse has never had. Import its stock first, correct the marked cell, or enter it as a backorder.</source>
        <translation>
            <numerusform>有 %Ln 行的 SKU 在本仓库中从未出现过。请先导入其库存、更正标出的单元格，或将其记为欠货。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 stops waiting for stock. The line stays on record.</source>
        <translation>%1 将不再等待库存。该订单行仍保留在记录中。</translation>
    </message>
    <message>
        <source>%1 on backorder</source>
        <translation>欠货量 %1</translation>
    </message>
    <message>
        <source>Could not write %1.</source>
        <translation>无法写入 %1。</translation>
    </message>
    <message>
        <source>Backorders take it first. Lines that moved to other batches stay there until you rebalance the product.</source>
        <translation>将优先分配给欠货。已移到其他批次的订单行在优化分配之前保持不变。</translation>
    </message>
    <message>
        <source>Upgrading the warehouse for this version of Allot… %1%</source>
        <translation>正在为此版本的 Allot 升级仓库… %1%</translation>
    </message>
    <message numerus="yes">
        <source>%Ln order(s) just became ready: %1</source>
        <translation>
            <numerusform>%Ln 个订单刚刚就绪：%1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Pick %Ln order(s)…</source>
        <translation>
            <numerusform>为 %Ln 个订单拣货…</numerusform>
        </translation>
    </message>
    <message>
        <source>Its location is %1.</source>
        <translation>库位为 %1。</translation>
    </message>
    <message>
        <source>Warehouse &amp;settings…</source>
        <translation>仓库设置(&amp;S)…</translation>
    </message>
    <message>
        <source>Dispatches</source>
        <translation>发货记录</translation>
    </message>
    <message>
        <source>Search by order, customer, tracking or SKU</source>
        <translation>按订单、客户、运单号或 SKU 搜索</translation>
    </message>
    <message>
        <source>Nothing has left yet</source>
        <translation>尚无发货</translation>
    </message>
    <message>
        <source>Select an order and press F8. Each dispatch is kept here, with its packing slip.</source>
        <translation>选择订单并按 F8。每次发货及其装箱单都保存在这里。</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>Ship to</source>
        <translation>收货地址</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>承运商</translation>
    </message>
    <message>
        <source>Tracking</source>
        <translation>运单号</translation>
    </message>
    <message>
        <source>Goods dispatched</source>
        <translation>已发货物</translation>
    </message>
    <message>
        <source>Search goods</source>
        <translation>搜索货物</translation>
    </message>
    <message>
        <source>The order has since been renamed to %1.</source>
        <translation>该订单的订单号后来已改为 %1。</translation>
    </message>
    <message>
        <source>Dispatch no. %1</source>
        <translation>发货单号 %1</translation>
    </message>
    <message>
        <source>Print slip</source>
        <translation>打印装箱单</translation>
    </message>
    <message>
        <source>Search by order, SKU, product, batch or user</source>
        <translation>按订单、SKU、产品、批次或用户搜索</translation>
    </message>
    <message>
        <source>Go to what it changed</source>
        <translation>转到更改的对象</translation>
    </message>
    <message>
        <source>Open the settings…</source>
        <translation>打开设置…</translation>
    </message>
    <message>
        <source>Contact</source>
        <translation>联系方式</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Rename order</source>
        <translation>更改订单号</translation>
    </message>
    <message>
        <source>Order %1 keeps its lines and their stock. Its past dispatches keep the id that was on their slips.</source>
        <translation>订单 %1 的订单行及其库存不变。以往的发货仍保留装箱单上的订单号。</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>更改</translation>
    </message>
    <message>
        <source>&amp;New id</source>
        <translation>新订单号(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Rename order…</source>
        <translation>更改订单号(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Ship to</source>
        <translation>收货地址(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Phone</source>
        <translation>电话(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Mail</source>
        <translation>电子邮件(&amp;M)</translation>
    </message>
    <message>
        <source>No&amp;te, printed on the packing slip</source>
        <translation>备注（打印在装箱单上）(&amp;T)</translation>
    </message>
    <message>
        <source>Entered</source>
        <translation>录入时间</translation>
    </message>
    <message>
        <source>Dispatch %1 has been undone, so it has no slip.</source>
        <translation>发货 %1 已撤销，因此没有装箱单。</translation>
    </message>
    <message>
        <source>Advised %1, counted %2</source>
        <translation>预报 %1，实点 %2</translation>
    </message>
    <message>
        <source>Was %1, now %2</source>
        <translation>原为 %1，现为 %2</translation>
    </message>
    <message>
        <source>Reversed</source>
        <translation>已冲销</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>期初</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>已收货</translation>
    </message>
    <message>
        <source>Relocated</source>
        <translation>已移库</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>已清点</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>已更正</translation>
    </message>
    <message>
        <source>What was there when the ledger began</source>
        <translation>出入库记录开始时的库存</translation>
    </message>
    <message>
        <source>%1 to another location</source>
        <translation>%1 移至其他库位</translation>
    </message>
    <message>
        <source>Stock card</source>
        <translation>库存卡</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>None of this product has come into the warehouse yet.</source>
        <translation>此产品尚未入库。</translation>
    </message>
    <message>
        <source>In/out</source>
        <translation>增减</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>结存</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>收货</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>盘点</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>移库</translation>
    </message>
    <message>
        <source>Stock over time</source>
        <translation>库存变化</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>库存</translation>
    </message>
    <message>
        <source>Search by product, batch or location</source>
        <translation>按产品、批次或库位搜索</translation>
    </message>
    <message>
        <source>No stock on that day</source>
        <translation>当天没有库存</translation>
    </message>
    <message>
        <source>Stock in transit is not listed.</source>
        <translation>不含在途库存。</translation>
    </message>
    <message>
        <source>At the end of</source>
        <translation>截至日终</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>今天</translation>
    </message>
    <message>
        <source>That day has not come yet</source>
        <translation>这一天还没到</translation>
    </message>
    <message>
        <source>Choose today, or an earlier day.</source>
        <translation>请选择今天或更早的日期。</translation>
    </message>
    <message>
        <source>The stock of that day is not known</source>
        <translation>无法得知当天的库存</translation>
    </message>
    <message>
        <source>This warehouse&apos;s ledger begins on %1. Choose that day, or a later one.</source>
        <translation>此仓库的出入库记录始于 %1。请选择当天或之后的日期。</translation>
    </message>
    <message>
        <source>Stock on a day</source>
        <translation>指定日库存</translation>
    </message>
    <message>
        <source>Stock on a &amp;day</source>
        <translation>指定日库存(&amp;D)</translation>
    </message>
    <message>
        <source>Send now</source>
        <translation>立即发货</translation>
    </message>
    <message>
        <source>Too late</source>
        <translation>太迟</translation>
    </message>
    <message>
        <source>Short-dated</source>
        <translation>效期不足</translation>
    </message>
    <message>
        <source>%1 changed while it was being picked</source>
        <translation>%1 在拣货期间发生了变动</translation>
    </message>
    <message numerus="yes">
        <source>%1 in %2 cannot be sent: %Ln order(s)</source>
        <extracomment>A SKU and a batch&apos;s reference.</extracomment>
        <translation>
            <numerusform>%2 中的 %1 无法发货：%Ln 个订单</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Ready, and past the day needed: %Ln order(s)</source>
        <translation>
            <numerusform>已备齐但已过需求日期：%Ln 个订单</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is overdue</source>
        <translation>%1 已逾期</translation>
    </message>
    <message numerus="yes">
        <source>%1 is overdue: %Ln order(s)</source>
        <translation>
            <numerusform>%1 已逾期：%Ln 个订单</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 is short: %Ln urgent order(s)</source>
        <translation>
            <numerusform>%1 缺货：%Ln 个加急订单</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 comes later than needed: %Ln order(s)</source>
        <translation>
            <numerusform>%1 晚于需求日期到达：%Ln 个订单</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 in %2 will not last: %Ln order(s)</source>
        <extracomment>A SKU and a batch&apos;s reference.</extracomment>
        <translation>
            <numerusform>%2 中的 %1 有效期不足：%Ln 个订单</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stock is short: %Ln order(s)</source>
        <translation>
            <numerusform>库存不足：%Ln 个订单</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in %2 is good until %3</source>
        <extracomment>A SKU, a batch&apos;s reference and a date.</extracomment>
        <translation>%2 中的 %1 有效期至 %3</translation>
    </message>
    <message>
        <source>These lines moved or changed while they were being picked. Check what was taken from the shelf, then put the order back and pick it again.</source>
        <translation>这些行在拣货期间被移动或更改。请核对已从货架取下的货品，然后放回订单并重新拣货。</translation>
    </message>
    <message>
        <source>This batch is only good until %1, so these lines cannot be dispatched. Move them to good stock, or buy more.</source>
        <translation>此批次有效期仅至 %1，因此这些行无法发货。请将它们移到有效库存，或再采购。</translation>
    </message>
    <message>
        <source>All that these orders need is on the shelf. Pick and dispatch them.</source>
        <translation>这些订单所需的货品都在货架上。请拣货并发货。</translation>
    </message>
    <message>
        <source>These lines get stock as soon as there is some. Shortages says what to buy, and what would complete the most orders.</source>
        <translation>一有库存就会分配给这些行。“缺货”页会列出该采购什么，以及采购哪些能备齐最多订单。</translation>
    </message>
    <message>
        <source>This shipment is due on %1, after these lines are needed. Ask the supplier for an earlier day, or tell the customers.</source>
        <translation>此到货单预计 %1 到达，晚于这些行的需求日期。请让供应商提前，或通知客户。</translation>
    </message>
    <message>
        <source>This batch is only good until %1, which is too soon for the day on which these lines are needed. Send them early, or move them to a batch that lasts.</source>
        <translation>此批次有效期仅至 %1，对这些行的需求日期来说太短。请提前发货，或将它们移到有效期更长的批次。</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>A part of a line, and all of it.</extracomment>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Release %1…</source>
        <translation>解冻 %1…</translation>
    </message>
    <message>
        <source>Add to %1…</source>
        <translation>增加 %1…</translation>
    </message>
    <message>
        <source>Flexible rule…</source>
        <translation>灵活规则…</translation>
    </message>
    <message>
        <source>Plan…</source>
        <translation>计划…</translation>
    </message>
    <message>
        <source>P&amp;lan for the most orders on time…</source>
        <translation>制定计划，让最多订单按时完成(&amp;L)…</translation>
    </message>
    <message>
        <source>Flexible rule</source>
        <translation>灵活规则</translation>
    </message>
    <message>
        <source>A line takes stock from several batches, keeps what there is while it waits for the rest, and gives way to an earlier need if it can wait. This holds for every desk, and can be changed in the warehouse settings.</source>
        <translation>订单行可从多个批次取货，在等待其余数量时保留现有部分，若能等待则让位于更急的需求。此设置对所有工作台生效，可在仓库设置中更改。</translation>
    </message>
    <message>
        <source>Use the flexible rule</source>
        <translation>使用灵活规则</translation>
    </message>
    <message>
        <source>Orders completed</source>
        <translation>可备齐订单</translation>
    </message>
    <message>
        <source>These lines cannot use the free stock. Select one and ask Why? to see what would let it.</source>
        <translation>这些行无法使用空闲库存。选择一行并查看原因，即可了解如何才能使用。</translation>
    </message>
    <message>
        <source>As the warehouse</source>
        <translation>与仓库相同</translation>
    </message>
    <message>
        <source>Flexible: from several batches</source>
        <translation>灵活：可来自多个批次</translation>
    </message>
    <message>
        <source>Whole: each line from one batch</source>
        <translation>整批：每行来自一个批次</translation>
    </message>
    <message>
        <source>For how long stock must still be good once the customer has it.</source>
        <translation>客户收货后库存必须保持有效的天数。</translation>
    </message>
    <message>
        <source>Shelf life in &amp;days</source>
        <translation>剩余保质天数(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Rule</source>
        <translation>规则(&amp;R)</translation>
    </message>
    <message>
        <source>Recount</source>
        <translation>重新盘点</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>已退回</translation>
    </message>
    <message>
        <source>Count %1 in %2 again</source>
        <translation>重新盘点 %2 中的 %1</translation>
    </message>
    <message>
        <source>%1 in %2 came back, and is held</source>
        <translation>%2 中的 %1 已退回并被冻结</translation>
    </message>
    <message>
        <source>A picker found less than the books said, or a dispatch was reversed after a count. Count the batch, with anything that is picked but has not left.</source>
        <translation>拣货员找到的数量少于账面，或盘点后有发货被冲销。请盘点该批次，包括已拣但未发出的部分。</translation>
    </message>
    <message>
        <source>Look at the goods, then restock or scrap them. If only some are good, count those first.</source>
        <translation>请检查货物，然后重新入库或报废。如果只有部分完好，请先盘点完好的数量。</translation>
    </message>
    <message>
        <source>This dispatch was undone or reversed: its goods did not leave.</source>
        <translation>此次发货已被撤销或冲销：货物并未发出。</translation>
    </message>
    <message>
        <source>No order is ready.</source>
        <translation>没有已就绪的订单。</translation>
    </message>
    <message>
        <source>&amp;Dispatch all that is ready…</source>
        <translation>发出所有已就绪订单(&amp;D)…</translation>
    </message>
    <message>
        <source>Packing &amp;bench…</source>
        <translation>打包台(&amp;B)…</translation>
    </message>
    <message>
        <source>Dispatch some of the line…</source>
        <translation>发出此行的一部分…</translation>
    </message>
    <message>
        <source>Pick put down</source>
        <translation>拣货已暂停</translation>
    </message>
    <message>
        <source>Picking: %1</source>
        <translation>拣货中：%1</translation>
    </message>
    <message>
        <source>There is no other good stock of %1 on the shelves.</source>
        <translation>货架上没有 %1 的其他可用库存。</translation>
    </message>
    <message>
        <source>What you take of %1 is what is booked. Other orders make room.</source>
        <translation>实际拣取的 %1 即为登记内容。其他订单会相应让出。</translation>
    </message>
    <message>
        <source>Pick from another batch</source>
        <translation>从其他批次拣货</translation>
    </message>
    <message>
        <source>Book the pick</source>
        <translation>登记拣货</translation>
    </message>
    <message>
        <source>&amp;Batch</source>
        <translation>批次(&amp;B)</translation>
    </message>
    <message>
        <source>No ready order is waiting to be picked.</source>
        <translation>没有等待拣货的已就绪订单。</translation>
    </message>
    <message>
        <source>&amp;Pick all that is ready…</source>
        <translation>拣取所有已就绪订单(&amp;P)…</translation>
    </message>
    <message>
        <source>Packing slips</source>
        <translation>装箱单</translation>
    </message>
    <message>
        <source>Recall list</source>
        <translation>召回清单</translation>
    </message>
    <message>
        <source>None of it has left.</source>
        <translation>尚未发出任何货物。</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>电话</translation>
    </message>
    <message>
        <source>Mail</source>
        <translation>邮箱</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>已发</translation>
    </message>
    <message>
        <source>Still has</source>
        <translation>客户仍持有</translation>
    </message>
    <message>
        <source>Who has lot %2 of %1</source>
        <translation>谁持有 %1 的批号 %2</translation>
    </message>
    <message>
        <source>Who has batch %2 of %1</source>
        <translation>谁持有 %1 的批次 %2</translation>
    </message>
    <message>
        <source>Book a return…</source>
        <translation>登记退货…</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>退货</translation>
    </message>
    <message>
        <source>Scrap</source>
        <translation>报废</translation>
    </message>
    <message>
        <source>%1 of %2 in batch %3 are written off as damaged.</source>
        <translation>批次 %3 的 %1 件 %2 将作为损坏核销。</translation>
    </message>
    <message>
        <source>It did not leave…</source>
        <translation>实际未发出…</translation>
    </message>
    <message>
        <source>Recall list…</source>
        <translation>召回清单…</translation>
    </message>
    <message>
        <source>Restock</source>
        <translation>重新入库</translation>
    </message>
    <message>
        <source>Scrap…</source>
        <translation>报废…</translation>
    </message>
    <message>
        <source>Return from %1</source>
        <translation>%1 的退货</translation>
    </message>
    <message>
        <source>The goods come back with their lot. They are held until someone restocks or scraps them.</source>
        <translation>货物按原批号退回。在重新入库或报废之前将被冻结。</translation>
    </message>
    <message>
        <source>Book the return</source>
        <translation>登记退货</translation>
    </message>
    <message>
        <source>&amp;Goods</source>
        <translation>货物(&amp;G)</translation>
    </message>
    <message>
        <source>Where they left from</source>
        <translation>发出时的库位</translation>
    </message>
    <message>
        <source>They can be &amp;sold again at once</source>
        <translation>可立即再次销售(&amp;S)</translation>
    </message>
    <message>
        <source>Send a re&amp;placement on the same order</source>
        <translation>在同一订单上补发(&amp;P)</translation>
    </message>
    <message>
        <source>All of it has come back already.</source>
        <translation>已全部退回。</translation>
    </message>
    <message>
        <source>Reverse dispatch no. %1</source>
        <translation>冲销第 %1 号发货</translation>
    </message>
    <message>
        <source>For goods that were booked, but did not leave. They are stock again, and order %1 is owed them.</source>
        <translation>用于已登记但实际未发出的货物。货物将恢复为库存，订单 %1 仍欠这些货物。</translation>
    </message>
    <message>
        <source>Reverse it</source>
        <translation>冲销</translation>
    </message>
    <message>
        <source>Location labels</source>
        <translation>库位标签</translation>
    </message>
    <message>
        <source>Stocktake %1</source>
        <translation>盘点 %1</translation>
    </message>
    <message>
        <source>Purchase order %1</source>
        <translation>采购订单 %1</translation>
    </message>
    <message>
        <source>Location %1</source>
        <translation>库位 %1</translation>
    </message>
    <message>
        <source>Reorder point</source>
        <translation>再订货点</translation>
    </message>
    <message>
        <source>Order up to</source>
        <translation>补货上限</translation>
    </message>
    <message>
        <source>Lead time in days</source>
        <translation>提前期（天）</translation>
    </message>
    <message>
        <source>Use free stock</source>
        <translation>使用可用库存</translation>
    </message>
    <message>
        <source>%1 gets the flexible rule, under which a line takes from several batches.</source>
        <translation>%1 将改用灵活规则，一行可从多个批次取货。</translation>
    </message>
    <message>
        <source>Order…</source>
        <translation>订货…</translation>
    </message>
    <message>
        <source>Use free stock…</source>
        <translation>使用可用库存…</translation>
    </message>
    <message>
        <source>Packs and buying…</source>
        <translation>包装与采购…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln product(s) fell below the reorder point.</source>
        <translation>
            <numerusform>%Ln 个商品低于再订货点。</numerusform>
        </translation>
    </message>
    <message>
        <source>Buying</source>
        <translation>采购</translation>
    </message>
    <message>
        <source>Purchase order</source>
        <translation>采购订单</translation>
    </message>
    <message>
        <source>Order the products that have no supplier</source>
        <translation>订购没有供应商的商品</translation>
    </message>
    <message>
        <source>Order from %1</source>
        <translation>向 %1 订货</translation>
    </message>
    <message>
        <source>Send this to the supplier. “Ordered” then enters it as a shipment.</source>
        <translation>请将此发给供应商。随后点击“已订货”即登记为到货单。</translation>
    </message>
    <message>
        <source>&amp;Ordered</source>
        <translation>已订货(&amp;O)</translation>
    </message>
    <message>
        <source>Search by supplier or product</source>
        <translation>按供应商或商品搜索</translation>
    </message>
    <message>
        <source>A product is listed here when it is short, or below the reorder point that you give it.</source>
        <translation>商品短缺或低于您设定的再订货点时会列在这里。</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>供应商</translation>
    </message>
    <message>
        <source>In packs</source>
        <translation>按包装</translation>
    </message>
    <message>
        <source>Order by</source>
        <translation>最迟订货日</translation>
    </message>
    <message>
        <source>To order today</source>
        <translation>今天需订货</translation>
    </message>
    <message>
        <source>Location labels…</source>
        <translation>库位标签…</translation>
    </message>
    <message>
        <source>&amp;Copies of each</source>
        <translation>每种份数(&amp;C)</translation>
    </message>
    <message numerus="yes">
        <source>Labels for %Ln location(s)</source>
        <translation>
            <numerusform>%Ln 个库位的标签</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>单位(&amp;U)</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>件</translation>
    </message>
    <message>
        <source>The least that can be sold, such as g or cm.</source>
        <translation>可出售的最小单位，如 g 或 cm。</translation>
    </message>
    <message>
        <source>&amp;Packs</source>
        <translation>包装(&amp;P)</translation>
    </message>
    <message>
        <source>Such as box=24, pallet=960. A barcode follows a colon.</source>
        <translation>例如 箱=24, 托盘=960。条码写在冒号之后。</translation>
    </message>
    <message>
        <source>Supp&amp;lier</source>
        <translation>供应商(&amp;L)</translation>
    </message>
    <message>
        <source>Lead time in &amp;days</source>
        <translation>提前期（天）(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Reorder point</source>
        <translation>再订货点(&amp;R)</translation>
    </message>
    <message>
        <source>Buy once less than this will be left.</source>
        <translation>预计剩余低于此数时采购。</translation>
    </message>
    <message>
        <source>&amp;Order up to</source>
        <translation>补货上限(&amp;O)</translation>
    </message>
    <message>
        <source>Then buy up to this level.</source>
        <translation>届时补足到此数量。</translation>
    </message>
    <message>
        <source>New product</source>
        <translation>新建商品</translation>
    </message>
    <message>
        <source>Only the SKU is needed.</source>
        <translation>只有 SKU 是必填的。</translation>
    </message>
    <message>
        <source>Add product</source>
        <translation>添加商品</translation>
    </message>
    <message>
        <source>Packs and buying</source>
        <translation>包装与采购</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>重命名 %1</translation>
    </message>
    <message>
        <source>The old SKU will still find it, in files and scans.</source>
        <translation>旧 SKU 在文件和扫描中仍然有效。</translation>
    </message>
    <message>
        <source>New &amp;product…</source>
        <translation>新建商品(&amp;P)…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>重命名…</translation>
    </message>
    <message>
        <source>Retire</source>
        <translation>停用</translation>
    </message>
    <message>
        <source>Bring back</source>
        <translation>恢复使用</translation>
    </message>
    <message>
        <source>Add one, or let it appear with its first batch.</source>
        <translation>添加一个，或让它随第一个批次出现。</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Retired</source>
        <translation>已停用</translation>
    </message>
    <message>
        <source>Packs</source>
        <translation>包装</translation>
    </message>
    <message>
        <source>&amp;Receive without advice…</source>
        <translation>无预告收货(&amp;R)…</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln more</source>
        <translation>
            <numerusform>%1 及另外 %Ln 项</numerusform>
        </translation>
    </message>
    <message>
        <source>Move…</source>
        <translation>移动…</translation>
    </message>
    <message>
        <source>&amp;Move stock…</source>
        <translation>移动库存(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;Hold a lot…</source>
        <translation>冻结批号(&amp;H)…</translation>
    </message>
    <message>
        <source>Re&amp;lease a lot…</source>
        <translation>解冻批号(&amp;L)…</translation>
    </message>
    <message>
        <source>The whole batch</source>
        <translation>整个批次</translation>
    </message>
    <message>
        <source>All of &amp;lot %1, in any product, and any that comes later</source>
        <translation>批号 %1 的全部，不论商品，包括以后到货的(&amp;L)</translation>
    </message>
    <message>
        <source>Hold a lot</source>
        <translation>冻结批号</translation>
    </message>
    <message>
        <source>Every batch of the lot is held, in any product, and so is each that comes later.</source>
        <translation>该批号的每个批次都会被冻结，不论商品，以后到货的也一样。</translation>
    </message>
    <message>
        <source>Release a lot</source>
        <translation>解冻批号</translation>
    </message>
    <message>
        <source>Every batch that is held for the lot is released, in any product.</source>
        <translation>因该批号而冻结的每个批次都会解冻，不论商品。</translation>
    </message>
    <message>
        <source>What lies at %1</source>
        <translation>%1 中的货物</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>全部显示</translation>
    </message>
    <message>
        <source>Nothing on the shelves</source>
        <translation>货架上没有货物</translation>
    </message>
    <message>
        <source>Without a location</source>
        <translation>无库位</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>未清点</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>相符</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>多出 %1</translation>
    </message>
    <message>
        <source>%1 missing</source>
        <translation>少 %1</translation>
    </message>
    <message>
        <source>No lines.</source>
        <translation>没有行。</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>账面数</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>User</source>
        <translation>用户</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>差异</translation>
    </message>
    <message numerus="yes">
        <source>It is of %Ln product(s).</source>
        <translation>
            <numerusform>涉及 %Ln 个商品。</numerusform>
        </translation>
    </message>
    <message>
        <source>Work goes on meanwhile. The stock changes only when you post it.</source>
        <translation>期间可照常作业。库存只在过账时才会改变。</translation>
    </message>
    <message>
        <source>Start a stocktake</source>
        <translation>开始盘点</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>&amp;From location</source>
        <translation>起始库位(&amp;F)</translation>
    </message>
    <message>
        <source>The first</source>
        <translation>第一个</translation>
    </message>
    <message>
        <source>&amp;To location</source>
        <translation>结束库位(&amp;T)</translation>
    </message>
    <message>
        <source>The last</source>
        <translation>最后一个</translation>
    </message>
    <message>
        <source>With all that begin like it: B takes in B-7.</source>
        <translation>包括以此开头的库位：B 包含 B-7。</translation>
    </message>
    <message>
        <source>&amp;Blind: do not show those who count what the books say</source>
        <translation>盲盘：不向清点人员显示账面数量(&amp;B)</translation>
    </message>
    <message>
        <source>Post %1</source>
        <translation>过账 %1</translation>
    </message>
    <message>
        <source>These differences are booked. To count any again, cancel this first.</source>
        <translation>这些差异将被记账。如需重新清点，请先取消。</translation>
    </message>
    <message>
        <source>Post</source>
        <translation>过账</translation>
    </message>
    <message>
        <source>Tell me if there is any</source>
        <translation>如有请告知</translation>
    </message>
    <message>
        <source>Keep it as the books say</source>
        <translation>按账面保留</translation>
    </message>
    <message>
        <source>Write it off</source>
        <translation>核销</translation>
    </message>
    <message>
        <source>&amp;Uncounted stock</source>
        <translation>未清点的库存(&amp;U)</translation>
    </message>
    <message>
        <source>Every count matches the books.</source>
        <translation>所有清点均与账面相符。</translation>
    </message>
    <message>
        <source>Cancel stocktake</source>
        <translation>取消盘点</translation>
    </message>
    <message>
        <source>%1 is closed, and none of its counts is booked.</source>
        <translation>%1 将关闭，其清点结果均不记账。</translation>
    </message>
    <message>
        <source>Counting</source>
        <translation>清点中</translation>
    </message>
    <message>
        <source>Posted</source>
        <translation>已过账</translation>
    </message>
    <message>
        <source>Stocktakes</source>
        <translation>盘点</translation>
    </message>
    <message>
        <source>No stocktakes yet</source>
        <translation>尚无盘点</translation>
    </message>
    <message>
        <source>Count an aisle or the whole warehouse, while work goes on.</source>
        <translation>在照常作业的同时，清点一条通道或整个仓库。</translation>
    </message>
    <message>
        <source>Stocktake</source>
        <translation>盘点</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>开始时间</translation>
    </message>
    <message>
        <source>Lines counted</source>
        <translation>已清点行数</translation>
    </message>
    <message>
        <source>Started by</source>
        <translation>发起人</translation>
    </message>
    <message>
        <source>Start a &amp;stocktake…</source>
        <translation>开始盘点(&amp;S)…</translation>
    </message>
    <message>
        <source>Start a stocktake of these…</source>
        <translation>盘点所选项…</translation>
    </message>
    <message>
        <source>Review and post…</source>
        <translation>复核并过账…</translation>
    </message>
    <message>
        <source>Print the sheet…</source>
        <translation>打印盘点表…</translation>
    </message>
    <message>
        <source>Save the sheet as PDF…</source>
        <translation>将盘点表另存为 PDF…</translation>
    </message>
    <message>
        <source>Start another…</source>
        <translation>再开始一个…</translation>
    </message>
    <message>
        <source>Cancel stocktake…</source>
        <translation>取消盘点…</translation>
    </message>
    <message>
        <source>Goods out</source>
        <translation>出库</translation>
    </message>
    <message>
        <source>Goods in</source>
        <translation>入库</translation>
    </message>
    <message>
        <source>On the shelves</source>
        <translation>在库</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>后退(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手册(&amp;M)</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>&amp;Open the file…</source>
        <translation>打开文件(&amp;O)…</translation>
    </message>
    <message>
        <source>S&amp;ettle</source>
        <translation>标为已处理(&amp;E)</translation>
    </message>
    <message>
        <source>File waits</source>
        <translation>文件待处理</translation>
    </message>
    <message>
        <source>File differs</source>
        <translation>与文件不符</translation>
    </message>
    <message>
        <source>Import a stock list</source>
        <translation>导入库存清单</translation>
    </message>
    <message>
        <source>Import a product list</source>
        <translation>导入商品清单</translation>
    </message>
    <message>
        <source>Tables (*.csv *.xlsx *.xlsm *.xls *.ods *.tsv *.txt)</source>
        <translation>表格 (*.csv *.xlsx *.xlsm *.xls *.ods *.tsv *.txt)</translation>
    </message>
    <message>
        <source>It is back in Attention.</source>
        <translation>已放回“待处理”。</translation>
    </message>
    <message>
        <source>Settled.</source>
        <translation>已处理。</translation>
    </message>
    <message>
        <source>Bring it back</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Import a stoc&amp;k list…</source>
        <translation>导入库存清单(&amp;K)…</translation>
    </message>
    <message>
        <source>Import a product &amp;list…</source>
        <translation>导入商品清单(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Watch a folder…</source>
        <translation>监视文件夹(&amp;W)…</translation>
    </message>
    <message>
        <source>Use none</source>
        <translation>都不用</translation>
    </message>
    <message>
        <source>Read no status</source>
        <translation>不读取状态</translation>
    </message>
    <message>
        <source>Take it from the row above</source>
        <translation>沿用上一行</translation>
    </message>
    <message>
        <source>Some rows have no order or reference of their own.</source>
        <translation>有些行没有订单或参考号。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln for Attention.</source>
        <translation>
            <numerusform>待处理 %Ln 项。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::ValuesBar</name>
    <message>
        <source>Already in the &amp;warehouse</source>
        <translation>已在库(&amp;W)</translation>
    </message>
    <message>
        <source>ETA for all rows</source>
        <translation>所有行的预计到货日</translation>
    </message>
    <message>
        <source>&amp;ETA for all rows</source>
        <translation>所有行的预计到货日(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Order for all rows</source>
        <translation>所有行的订单号(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Reference for all rows</source>
        <translation>所有行的参考号(&amp;R)</translation>
    </message>
</context>
<context>
    <name>allot::desktop::WarehouseChooser</name>
    <message>
        <source>Allot warehouses (*.db)</source>
        <translation>Allot 仓库 (*.db)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>&amp;New warehouse…</source>
        <translation>新建仓库(&amp;N)…</translation>
    </message>
    <message>
        <source>New warehouse</source>
        <translation>新建仓库</translation>
    </message>
    <message>
        <source>warehouse.db</source>
        <translation>warehouse.db</translation>
    </message>
    <message>
        <source>&amp;Open warehouse…</source>
        <translation>打开仓库(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a warehouse</source>
        <translation>打开仓库</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Connect to a server…</source>
        <translation>连接到服务器(&amp;C)…</translation>
    </message>
    <message>
        <source>Connect to a server…</source>
        <translation>连接到服务器…</translation>
    </message>
</context>
<context>
    <name>allot::desktop::WarehouseWatcher</name>
    <message>
        <source>The connection is back.</source>
        <translation>连接已恢复。</translation>
    </message>
    <message>
        <source>The connection to the server is lost, so what you see may be out of date. Allot is reconnecting; nothing that you have typed is lost.</source>
        <translation>与服务器的连接已断开，显示的内容可能不是最新的。Allot 正在重新连接；您输入的内容不会丢失。</translation>
    </message>
    <message>
        <source>Your role in this warehouse has been taken away. Ask a manager for one.</source>
        <translation>您在此仓库中的角色已被收回。请向主管申请角色。</translation>
    </message>
    <message>
        <source>You are a viewer here: you see everything, and change nothing.</source>
        <translation>您在此仓库是查看者：可以查看全部内容，但不能更改。</translation>
    </message>
    <message>
        <source>This warehouse&apos;s file is read-only, so nothing can be changed.</source>
        <translation>此仓库的文件为只读，无法作任何更改。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::WatchDialog</name>
    <message>
        <source>Watch a folder</source>
        <translation>监视文件夹</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>文件夹</translation>
    </message>
    <message>
        <source>&amp;Choose…</source>
        <translation>选择(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Backorder unknown SKUs</source>
        <translation>将未知 SKU 记为欠货(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Watch</source>
        <translation>监视(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Stop watching</source>
        <translation>停止监视(&amp;S)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>While this window is open, Allot imports the files that arrive in the folder&apos;s orders, shipments and stock subfolders. One that needs an answer shows in Attention. Your shop finds availability and dispatches in the subfolder out.</source>
        <translation>此窗口打开期间，Allot 会导入到达 orders、shipments 和 stock 子文件夹的文件。需要回答的文件会显示在“待处理”中。网店可在 out 子文件夹中取得可售数量和发货记录。</translation>
    </message>
</context>
<context>
    <name>allot::desktop::WelcomePage</name>
    <message>
        <source>1. Bring in your stock</source>
        <translation>1. 导入库存</translation>
    </message>
    <message>
        <source>A supplier&apos;s file or your own stock list, as CSV or Excel. You see a preview before anything is saved.</source>
        <translation>供应商的文件或您自己的库存清单，CSV 或 Excel 均可。保存前可先预览。</translation>
    </message>
    <message>
        <source>2. Bring in your orders</source>
        <translation>2. 导入订单</translation>
    </message>
    <message>
        <source>Each line gets a batch and a date that you can promise. What is short waits as a backorder.</source>
        <translation>每个订单行都会获得批次和可承诺的交期。缺货部分记为欠货等待。</translation>
    </message>
    <message>
        <source>Or look around first</source>
        <translation>或者先随便看看</translation>
    </message>
    <message>
        <source>An invented furniture warehouse, in a database of its own. Yours stays as it is.</source>
        <translation>一个虚构的家具仓库，使用独立的数据库。您的仓库保持不变。</translation>
    </message>
    <message>
        <source>Know what you can promise</source>
        <translation>交期承诺，心中有数</translation>
    </message>
    <message>
        <source>Allot gives each order line a batch of stock, on the shelf or on its way.</source>
        <translation>Allot 为每个订单行分配在库或在途的库存批次。</translation>
    </message>
    <message>
        <source>You can also drop a file anywhere on this window.</source>
        <translation>也可以将文件拖放到此窗口的任意位置。</translation>
    </message>
    <message>
        <source>Opening the warehouse…</source>
        <translation>正在打开仓库…</translation>
    </message>
    <message>
        <source>No warehouse is open</source>
        <translation>未打开仓库</translation>
    </message>
    <message>
        <source>Fill a line from several batches, and serve first the orders that cannot wait</source>
        <translation>允许一行从多个批次取货，并优先满足不能等待的订单</translation>
    </message>
</context>
</TS>
