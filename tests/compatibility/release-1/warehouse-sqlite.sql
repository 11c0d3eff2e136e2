PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE history (
id          INTEGER PRIMARY KEY AUTOINCREMENT,
command_id  TEXT NOT NULL UNIQUE,
at_ms       BIGINT NOT NULL,
login       TEXT NOT NULL,
action      TEXT NOT NULL,
subject     TEXT,
sku         TEXT,
quantity    BIGINT,
day         TEXT,
note        TEXT,
search_key  TEXT NOT NULL,
undoes      BIGINT UNIQUE REFERENCES history (id)
);
INSERT INTO history VALUES(1,'a7584a47521bc53344f7d499ea65b737',1798108928000,'recorded_owner','add-batch','BAY-1','CHAIR',10,NULL,NULL,replace('RECORDED_OWNER\nBAY-1\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(2,'fb9dc6e0d93423a178e3986ba346645a',1798108928277,'recorded_clerk','import-shipments','shipments.csv',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nSHIPMENTS.CSV','\n',char(10)),NULL);
INSERT INTO history VALUES(3,'511388ec933ae357d6515843acf85497',1798108928494,'recorded_clerk','import-orders','orders.csv',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nORDERS.CSV','\n',char(10)),NULL);
INSERT INTO history VALUES(4,'3da4471949386c19ce5dac24ba4845a0',1798108928649,'recorded_clerk','import-orders','orders-amended.csv',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nORDERS-AMENDED.CSV','\n',char(10)),NULL);
INSERT INTO history VALUES(5,'5bfc9c406f847057ca9d431f6319511d',1798108928777,'recorded_clerk','import-orders','orders-one-bad.csv',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nORDERS-ONE-BAD.CSV','\n',char(10)),NULL);
INSERT INTO history VALUES(6,'523eb5631ef9fb98a5cd0ed8c4fd8f7c',1798108928918,'recorded_clerk','import-orders','orders-new-product.csv',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nORDERS-NEW-PRODUCT.CSV','\n',char(10)),NULL);
INSERT INTO history VALUES(7,'d9199b10e3c74c434be38ea0aa6d3509',1798108929000,'recorded_clerk','import-orders','order-bare.txt',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nORDER-BARE.TXT','\n',char(10)),NULL);
INSERT INTO history VALUES(8,'e579664e65b38ae2f524f93c80ace768',1798108929120,'recorded_clerk','import-shipments','supplier.csv',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nSUPPLIER.CSV','\n',char(10)),NULL);
INSERT INTO history VALUES(9,'db015e0e1c253c543c5063daeb016571',1798108929284,'recorded_clerk','import-orders','shop.csv',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nSHOP.CSV','\n',char(10)),NULL);
INSERT INTO history VALUES(10,'03b7368f2aafa52e298444e51a51c244',1798108929484,'recorded_clerk','import-shipments','packing-list.csv',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nPACKING-LIST.CSV','\n',char(10)),NULL);
INSERT INTO history VALUES(11,'d233a59ab81c2832f0f60b49f5ec1065',1798108929595,'recorded_clerk','import-shipments','packing-list.csv',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nPACKING-LIST.CSV','\n',char(10)),NULL);
INSERT INTO history VALUES(12,'d420963dc2374a6fc7015d8f92a59008',1798108929675,'recorded_clerk','import-shipments','shipment-amended.csv',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nSHIPMENT-AMENDED.CSV','\n',char(10)),NULL);
INSERT INTO history VALUES(13,'86077fd92745d5097c68b7232a48ab89',1798108929784,'recorded_clerk','import-shipments','shipment-two-dates.csv',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nSHIPMENT-TWO-DATES.CSV','\n',char(10)),NULL);
INSERT INTO history VALUES(14,'a1840cba0413534e53dd3254542c61e3',1798108929911,'recorded_clerk','import-shipments','shipment-ambiguous.csv',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nSHIPMENT-AMBIGUOUS.CSV','\n',char(10)),NULL);
INSERT INTO history VALUES(15,'67cec6045a4fbb18ca8ec6c29b2ef434',1798108929993,'recorded_clerk','import-shipments','workbook.xlsx',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nWORKBOOK.XLSX','\n',char(10)),NULL);
INSERT INTO history VALUES(16,'919d0cc9f2770963927f0ac548660538',1798108930060,'recorded_clerk','import-orders','workbook.xlsx',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nWORKBOOK.XLSX','\n',char(10)),NULL);
INSERT INTO history VALUES(17,'d3738def2fdf617d594e9b5fb3b9c522',1798108930213,'recorded_clerk','add-batch','SH-8','CHAIR',8,'2090-03-10',NULL,replace('RECORDED_CLERK\nSH-8\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(18,'3fb3a9881df2d514149215481991364a',1798108930500,'recorded_clerk','allocate','SO-30','CHAIR',6,NULL,NULL,replace('RECORDED_CLERK\nSO-30\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(19,'aa5a68448b3eb402f98f2d2e2300c831',1798108930847,'recorded_clerk','allocate','SO-31','CHAIR',4,NULL,NULL,replace('RECORDED_CLERK\nSO-31\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(20,'fcf1f8df732068f5ccce73c7f3223510',1798108930996,'recorded_clerk','change-batch','BAY-1','CHAIR',7,NULL,NULL,replace('RECORDED_CLERK\nBAY-1\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(21,'123df879c5c8e48523054c5119047639',1798108931180,'recorded_clerk','change-batch','SH-8','CHAIR',NULL,'2090-03-20',NULL,replace('RECORDED_CLERK\nSH-8\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(22,'cf45bdf04d0e3b86d07217ba756b05e7',1798108931312,'recorded_clerk','change-batch','BAY-1','CHAIR',12,NULL,NULL,replace('RECORDED_CLERK\nBAY-1\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(23,'467b45cd074cd85bc1f2432d1fccdff8',1798108931401,'recorded_clerk','reallocate','SO-31','CHAIR',NULL,NULL,NULL,replace('RECORDED_CLERK\nSO-31\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(24,'85eeb4648aec9ce3066efe5bb186e627',1798108931518,'recorded_clerk','place-line','SO-31','CHAIR',NULL,NULL,'SH-8',replace('RECORDED_CLERK\nSO-31\nCHAIR\nSH-8','\n',char(10)),NULL);
INSERT INTO history VALUES(25,'c4ea2b8b39b47d1b1635f3b48f3326ee',1798108931721,'recorded_clerk','amend-line','SO-30','CHAIR',9,NULL,NULL,replace('RECORDED_CLERK\nSO-30\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(26,'4e3a89cf0e2a7ed3b1a347299a640e86',1798108931809,'recorded_clerk','allocate','SO-32','CHAIR',8,NULL,NULL,replace('RECORDED_CLERK\nSO-32\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(27,'906f933c9964d9160337878a7b3a167d',1798108931942,'recorded_clerk','take-place','SO-32','CHAIR',NULL,NULL,'SO-30',replace('RECORDED_CLERK\nSO-32\nCHAIR\nSO-30','\n',char(10)),NULL);
INSERT INTO history VALUES(28,'1b9982e2cbe175b3f6f26faf225099e3',1798108932061,'recorded_clerk','change-order','SO-31',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nSO-31','\n',char(10)),NULL);
INSERT INTO history VALUES(29,'91f4ac0acc985919e0db8b1db2d7aae5',1798108932128,'recorded_clerk','change-order','SO-30',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nSO-30','\n',char(10)),NULL);
INSERT INTO history VALUES(30,'f31d4940c285b7eaf62a4ade1b3452e9',1798108932292,'recorded_clerk','cancel-line','SO-32','CHAIR',NULL,NULL,NULL,replace('RECORDED_CLERK\nSO-32\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(31,'c33a9a7ce6f9b0b75c6622bc5e616566',1798108932414,'recorded_clerk','allocate','SO-33','CHAIR',2,NULL,NULL,replace('RECORDED_CLERK\nSO-33\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(32,'dca7311161e46ac1170fce1126f15a32',1798108932507,'recorded_clerk','allocate','SO-33','TEA',2,NULL,NULL,replace('RECORDED_CLERK\nSO-33\nTEA','\n',char(10)),NULL);
INSERT INTO history VALUES(33,'93bceea9267e4861d7dbfe885ebdc6e2',1798108932656,'recorded_clerk','cancel-order','SO-33',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nSO-33','\n',char(10)),NULL);
INSERT INTO history VALUES(34,'b866e602215b728274af7c4b6041b5d3',1798108932803,'recorded_clerk','move-shipment','SH-2',NULL,NULL,'2090-04-08',NULL,replace('RECORDED_CLERK\nSH-2','\n',char(10)),NULL);
INSERT INTO history VALUES(35,'9fcc59d1cc66c7416e10ae28a01b624c',1798108932908,'recorded_clerk','move-shipment','SH-6',NULL,NULL,'2090-01-10',NULL,replace('RECORDED_CLERK\nSH-6','\n',char(10)),NULL);
INSERT INTO history VALUES(36,'5b7908fb582450769c17cee1850b43d5',1798108933016,'recorded_clerk','add-batch','SH-9','VASE',7,'2090-09-01',NULL,replace('RECORDED_CLERK\nSH-9\nVASE','\n',char(10)),NULL);
INSERT INTO history VALUES(37,'a1bdff6f848c015c7adfb671dcf31dba',1798108933214,'recorded_clerk','cancel-batch','SH-9','VASE',NULL,NULL,NULL,replace('RECORDED_CLERK\nSH-9\nVASE','\n',char(10)),NULL);
INSERT INTO history VALUES(38,'0017a947cbac439a55f25210e2773879',1798108933296,'recorded_clerk','add-batch','BAY-4','DESK',10,NULL,NULL,replace('RECORDED_CLERK\nBAY-4\nDESK','\n',char(10)),NULL);
INSERT INTO history VALUES(39,'694ed572ab6ac7acbcf4d64d9069642d',1798108933407,'recorded_clerk','add-batch','BAY-5','DESK',6,NULL,NULL,replace('RECORDED_CLERK\nBAY-5\nDESK','\n',char(10)),NULL);
INSERT INTO history VALUES(40,'623874556c2ddbb2f71e06446216a8a6',1798108933533,'recorded_clerk','allocate','SO-40','DESK',6,NULL,NULL,replace('RECORDED_CLERK\nSO-40\nDESK','\n',char(10)),NULL);
INSERT INTO history VALUES(41,'1ea8513ffe1ef7781c8c5c0efd486cc2',1798108933636,'recorded_clerk','allocate','SO-41','DESK',10,NULL,NULL,replace('RECORDED_CLERK\nSO-41\nDESK','\n',char(10)),NULL);
INSERT INTO history VALUES(42,'4b29911a203d9206cd74f3d2ebf2c0e6',1798108933814,'recorded_clerk','rebalance',NULL,'DESK',NULL,NULL,NULL,replace('RECORDED_CLERK\n\nDESK','\n',char(10)),NULL);
INSERT INTO history VALUES(43,'463afc67f6b22d0b5380fed5e83eeb90',1798108933902,'recorded_clerk','add-batch','BAY-4','ROPE',4,NULL,NULL,replace('RECORDED_CLERK\nBAY-4\nROPE','\n',char(10)),NULL);
INSERT INTO history VALUES(44,'c66ab28dbcb107cbe19debb84ac02204',1798108933991,'recorded_clerk','add-batch','SH-2','ROPE',8,'2090-04-08',NULL,replace('RECORDED_CLERK\nSH-2\nROPE','\n',char(10)),NULL);
INSERT INTO history VALUES(45,'4bc9060313f8172382d65986924a6169',1798108934126,'recorded_manager','change-product',NULL,'ROPE',NULL,NULL,NULL,replace('RECORDED_MANAGER\n\nROPE','\n',char(10)),NULL);
INSERT INTO history VALUES(46,'52bd44702740bb1b3b4cdfd794f1648f',1798108934248,'recorded_clerk','allocate','SO-42','ROPE',10,NULL,NULL,replace('RECORDED_CLERK\nSO-42\nROPE','\n',char(10)),NULL);
INSERT INTO history VALUES(47,'b1411a1285237898f6723dabe2c3a543',1798108934297,'recorded_manager','change-product',NULL,NULL,NULL,NULL,NULL,'RECORDED_MANAGER',NULL);
INSERT INTO history VALUES(48,'8b9d828a08c86583937b324b4189f962',1798108934385,'recorded_clerk','allocate','SO-44','MUG',20,NULL,NULL,replace('RECORDED_CLERK\nSO-44\nMUG','\n',char(10)),NULL);
INSERT INTO history VALUES(49,'9a2316d7fc4af5c4e821b9a299e00236',1798108934516,'recorded_manager','change-product',NULL,'PEN',NULL,NULL,NULL,replace('RECORDED_MANAGER\n\nPEN','\n',char(10)),NULL);
INSERT INTO history VALUES(50,'ac463e9c78a08992b73372270f310290',1798108934593,'recorded_manager','change-product',NULL,'PEN',NULL,NULL,NULL,replace('RECORDED_MANAGER\n\nPEN','\n',char(10)),NULL);
INSERT INTO history VALUES(51,'8eb4bf44b3d75bd9f816f3c8346afd4b',1798108934991,'recorded_clerk','pick','SO-10, SO-40',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nSO-10, SO-40','\n',char(10)),NULL);
INSERT INTO history VALUES(52,'009402388f4354a1b3da57ededa6bb5e',1798108935152,'recorded_clerk','put-back','SO-40',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nSO-40','\n',char(10)),NULL);
INSERT INTO history VALUES(53,'773bba95c5d47b32327c1ba8574fb944',1798108935274,'recorded_clerk','dispatch','SO-10',NULL,5,NULL,NULL,replace('RECORDED_CLERK\nSO-10','\n',char(10)),NULL);
INSERT INTO history VALUES(54,'acf9a75a0ca9966a2ea8b6446c2f1c0d',1798108935884,'recorded_clerk','receive','SH-1','LAMP',30,'2090-03-09',NULL,replace('RECORDED_CLERK\nSH-1\nLAMP','\n',char(10)),NULL);
INSERT INTO history VALUES(55,'ebe62c1263be703ce84928169b388b5f',1798108935961,'recorded_clerk','receive','SH-1','RUG',NULL,NULL,NULL,replace('RECORDED_CLERK\nSH-1\nRUG','\n',char(10)),NULL);
INSERT INTO history VALUES(56,'273a99224df65e7ecc7dbf21099ccaed',1798108936130,'recorded_clerk','receive','SH-6',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nSH-6','\n',char(10)),NULL);
INSERT INTO history VALUES(57,'741206b4e495d6ee34fe0073aac5e5e2',1798108936238,'recorded_clerk','receive','SH-7',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nSH-7','\n',char(10)),NULL);
INSERT INTO history VALUES(58,'2610574966bd6cf6eda5e6fcc2315259',1798108936330,'recorded_clerk','dispatch','SO-10',NULL,14,NULL,NULL,replace('RECORDED_CLERK\nSO-10','\n',char(10)),NULL);
INSERT INTO history VALUES(59,'b0ac4c12cf01a189e971948b45881673',1798108936422,'recorded_clerk','dispatch','SO-11',NULL,28,NULL,NULL,replace('RECORDED_CLERK\nSO-11','\n',char(10)),NULL);
INSERT INTO history VALUES(60,'12dd425eb5c4356fb605451e17b9904a',1798108936541,'recorded_clerk','dispatch','SO-42',NULL,4,NULL,NULL,replace('RECORDED_CLERK\nSO-42','\n',char(10)),NULL);
INSERT INTO history VALUES(61,'9fec6fb53e7db33c5400d43916018301',1798108936775,'recorded_clerk','count','BAY-1','TEA',38,NULL,'Two tins dented',replace('RECORDED_CLERK\nBAY-1\nTEA\nTWO TINS DENTED','\n',char(10)),NULL);
INSERT INTO history VALUES(62,'ac77d6ad0a407d3312f66c1db71d9d37',1798108936970,'recorded_clerk','relocate','BAY-1','TEA',NULL,NULL,'B-07',replace('RECORDED_CLERK\nBAY-1\nTEA\nB-07','\n',char(10)),NULL);
INSERT INTO history VALUES(63,'b2862a41d61d1c89ed206ca6dc23e79d',1798108937157,'recorded_clerk','hold','BAY-2','TEA',NULL,NULL,'Supplier''s recall',replace('RECORDED_CLERK\nBAY-2\nTEA\nSUPPLIER''S RECALL','\n',char(10)),NULL);
INSERT INTO history VALUES(64,'1e46877727dfaf7b9965f311f5a3af60',1798108937320,'recorded_clerk','hold','BAY-5','DESK',NULL,NULL,'Scratched',replace('RECORDED_CLERK\nBAY-5\nDESK\nSCRATCHED','\n',char(10)),NULL);
INSERT INTO history VALUES(65,'cad89b4ba14c2ba6dc3af3dc7826cbe4',1798108937451,'recorded_clerk','release','BAY-5','DESK',NULL,NULL,NULL,replace('RECORDED_CLERK\nBAY-5\nDESK','\n',char(10)),NULL);
INSERT INTO history VALUES(66,'f4ac539a99a6d7d771c921c0ba001d8e',1798108937587,'recorded_clerk','allocate','SO-43','MUG',3,NULL,NULL,replace('RECORDED_CLERK\nSO-43\nMUG','\n',char(10)),NULL);
INSERT INTO history VALUES(67,'6160883ebd084f29f2d56efb12490ecf',1798108937920,'recorded_clerk','undo','SO-43','MUG',3,NULL,'allocate',replace('RECORDED_CLERK\nSO-43\nMUG\nALLOCATE','\n',char(10)),66);
INSERT INTO history VALUES(68,'3e1fffb5842091f7127a9f33e07e1779',1798108937994,'recorded_clerk','dispatch','SO-41',NULL,10,NULL,NULL,replace('RECORDED_CLERK\nSO-41','\n',char(10)),NULL);
INSERT INTO history VALUES(69,'531f5313a51341cf14e3c70183e600fd',1798108938154,'recorded_clerk','undo','SO-41',NULL,10,NULL,'dispatch',replace('RECORDED_CLERK\nSO-41\n\nDISPATCH','\n',char(10)),68);
INSERT INTO history VALUES(70,'462d7b9aa0c5142ba14f9955c091f06e',1798108938220,'recorded_clerk','count','BAY-4','DESK',9,NULL,'Miscounted',replace('RECORDED_CLERK\nBAY-4\nDESK\nMISCOUNTED','\n',char(10)),NULL);
INSERT INTO history VALUES(71,'a1ba9330fb380664e4c2fbd6cd8056d1',1798108938325,'recorded_clerk','undo','BAY-4','DESK',9,NULL,'count',replace('RECORDED_CLERK\nBAY-4\nDESK\nCOUNT','\n',char(10)),70);
INSERT INTO history VALUES(72,'5467453774388a70d1e07c050aeea94e',1798108938524,'recorded_clerk','pick','SO-12, SO-41',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nSO-12, SO-41','\n',char(10)),NULL);
INSERT INTO history VALUES(73,'260704fb2f4fbf3db1c5a3899ef0ac28',1798108938627,'recorded_clerk','amend-line','SO-41','DESK',9,NULL,NULL,replace('RECORDED_CLERK\nSO-41\nDESK','\n',char(10)),NULL);
INSERT INTO history VALUES(74,'c2cef244a2a9b0bb33870d2d26257e46',1798108938728,'recorded_clerk','allocate','SO-50','PEN',2,NULL,NULL,replace('RECORDED_CLERK\nSO-50\nPEN','\n',char(10)),NULL);
INSERT INTO history VALUES(75,'fb24ef784588a203b38886219d13c972',1798108938808,'recorded_clerk','dispatch','SO-50',NULL,2,NULL,NULL,replace('RECORDED_CLERK\nSO-50','\n',char(10)),NULL);
INSERT INTO history VALUES(76,'1f5b85147ec4cc946a6a026e6a7908f8',1798108938901,'recorded_clerk','import-orders','orders-reused-id.csv',NULL,NULL,NULL,NULL,replace('RECORDED_CLERK\nORDERS-REUSED-ID.CSV','\n',char(10)),NULL);
CREATE TABLE products (
id            INTEGER PRIMARY KEY AUTOINCREMENT,
sku_key       TEXT NOT NULL UNIQUE,
sort_key      TEXT NOT NULL UNIQUE,
sku           TEXT NOT NULL,
name          TEXT,
name_key      TEXT,
splits_lines  SMALLINT NOT NULL,
order_limit   BIGINT CHECK (order_limit BETWEEN 1 AND 1000000000),
version       BIGINT NOT NULL,
next_batch    INTEGER NOT NULL,
next_line     BIGINT NOT NULL,
stems_from    BIGINT NOT NULL REFERENCES history (id),

in_warehouse  BIGINT NOT NULL,
in_transit    BIGINT NOT NULL,
allocated     BIGINT NOT NULL,
backordered   BIGINT NOT NULL,
backorders    BIGINT NOT NULL
);
INSERT INTO products VALUES(1,'CHAIR','CHAIR','CHAIR','Oak chair','OAK CHAIR',0,NULL,17,3,5,33,12,8,13,0,0);
INSERT INTO products VALUES(2,'LAMP','LAMP','LAMP','Desk lamp','DESK LAMP',0,NULL,7,4,4,72,25,20,18,0,0);
INSERT INTO products VALUES(3,'RUG','RUG','RUG','Wool rug','WOOL RUG',0,NULL,7,3,4,58,16,15,1,0,0);
INSERT INTO products VALUES(4,'TEA','TEA','TEA','Thé vert 緑茶','THé VERT 緑茶',0,NULL,13,3,7,76,55,0,4,0,0);
INSERT INTO products VALUES(5,'VASE','VASE','VASE','Glass vase','GLASS VASE',0,NULL,3,2,2,37,0,0,0,7,1);
INSERT INTO products VALUES(6,'CAFé','CAFé','CAFÉ',NULL,NULL,0,NULL,2,2,2,9,0,1200,1000,0,0);
INSERT INTO products VALUES(7,'BOWL','BOWL','BOWL',NULL,NULL,0,NULL,3,3,1,12,8,0,0,0,0);
INSERT INTO products VALUES(8,'MUG','MUG','MUG',NULL,NULL,1,99,7,3,3,48,12,14,20,0,0);
INSERT INTO products VALUES(9,'INK','INK','INK',NULL,NULL,0,NULL,1,2,1,13,0,5,0,0,0);
INSERT INTO products VALUES(10,'PEN','PEN','PEN',NULL,NULL,0,NULL,10,3,2,76,28,45,0,0,0);
INSERT INTO products VALUES(11,'00417','3417	2','00417',NULL,NULL,0,NULL,3,2,2,57,9,0,2,0,0);
INSERT INTO products VALUES(12,'DESK','DESK','DESK',NULL,NULL,0,NULL,15,3,3,73,16,0,15,0,0);
INSERT INTO products VALUES(13,'ROPE','ROPE','ROPE','Hemp rope','HEMP ROPE',1,11,5,3,2,60,0,8,6,0,0);
CREATE TABLE barcodes (
barcode_key  TEXT NOT NULL PRIMARY KEY,
barcode      TEXT NOT NULL,
product_id   BIGINT NOT NULL REFERENCES products (id)
) WITHOUT ROWID;
INSERT INTO barcodes VALUES('4006381333931','4006381333931',13);
INSERT INTO barcodes VALUES('ROPE-BOX','ROPE-BOX',13);
CREATE TABLE batches (
product_id          BIGINT NOT NULL REFERENCES products (id),
number              INTEGER NOT NULL,
finished            SMALLINT NOT NULL,
reference_key       TEXT NOT NULL,
reference           TEXT NOT NULL,
shipment_key        TEXT NOT NULL,
shipment            TEXT NOT NULL,
quantity            BIGINT NOT NULL CHECK (quantity BETWEEN 0 AND 1000000000),
allocated           BIGINT NOT NULL CHECK (allocated >= 0),
dispatched          BIGINT NOT NULL CHECK (dispatched >= 0),
eta                 TEXT,
expiry              TEXT,
lot                 TEXT,
location            TEXT,
search_key          TEXT,
hold_reason         TEXT,
handling            SMALLINT NOT NULL,

imported_reference  TEXT,
imported_quantity   BIGINT,
imported_eta        TEXT,
imported_expiry     TEXT,
imported_lot        TEXT,
imported_location   TEXT,
PRIMARY KEY (product_id, number),
CONSTRAINT never_oversold CHECK (allocated + dispatched <= quantity)
) WITHOUT ROWID;
INSERT INTO batches VALUES(1,1,0,'BAY-1','BAY-1','BAY-1','BAY-1',12,9,0,NULL,'2099-12-31','OAK-1','C-01',replace('OAK-1\nC-01','\n',char(10)),NULL,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO batches VALUES(1,2,0,'SH-8','SH-8','SH-8','SH-8',8,4,0,'2090-03-20',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO batches VALUES(2,1,0,'BAY-1','BAY-1','BAY-1','BAY-1',30,0,25,NULL,NULL,'L-100','A-01',replace('L-100\nA-01','\n',char(10)),NULL,0,'BAY-1',30,NULL,NULL,'L-100','A-01');
INSERT INTO batches VALUES(2,2,0,'SH-1','SH-1','SH-1','SH-1',30,18,10,NULL,'2095-01-31','L-201','A-02',replace('L-201\nA-02','\n',char(10)),NULL,1,'SH-1',50,'2090-03-04',NULL,'L-200',NULL);
INSERT INTO batches VALUES(2,3,0,'SH-1/2','SH-1/2','SH-1/2','SH-1/2',20,0,0,'2090-03-09',NULL,'L-200',NULL,'L-200',NULL,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO batches VALUES(3,1,0,'SH-1','SH-1','SH-1','SH-1',20,1,4,NULL,NULL,NULL,NULL,NULL,NULL,1,'SH-1',20,'2090-03-04',NULL,NULL,NULL);
INSERT INTO batches VALUES(3,2,0,'SH-2','SH-2','SH-2','SH-2',15,0,0,'2090-04-08',NULL,NULL,NULL,NULL,NULL,0,'SH-2',15,'2090-04-01',NULL,NULL,NULL);
INSERT INTO batches VALUES(4,1,0,'BAY-1','BAY-1','BAY-1','BAY-1',38,4,0,NULL,'2092-06-30','T-1','B-07',replace('T-1\nB-07','\n',char(10)),NULL,2,'BAY-1',40,NULL,'2092-06-30','T-1','B-01');
INSERT INTO batches VALUES(4,2,0,'BAY-2','BAY-2','BAY-2','BAY-2',25,0,8,NULL,'2091-12-31','T-2','B-02',replace('T-2\nB-02','\n',char(10)),'Supplier''s recall',0,'BAY-2',25,NULL,'2091-12-31','T-2','B-02');
INSERT INTO batches VALUES(5,1,1,'SH-9','SH-9','SH-9','SH-9',0,0,0,'2090-09-01',NULL,NULL,NULL,NULL,NULL,3,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO batches VALUES(6,1,0,'SH-3','SH-3','SH-3','SH-3',1200,1000,0,'2090-05-04',NULL,NULL,NULL,NULL,NULL,0,'SH-3',1200,'2090-05-04',NULL,NULL,NULL);
INSERT INTO batches VALUES(7,1,1,'SH-5','SH-5','SH-5','SH-5',0,0,0,'2090-05-02',NULL,NULL,NULL,NULL,NULL,3,'SH-5',8,'2090-05-02',NULL,NULL,NULL);
INSERT INTO batches VALUES(7,2,0,'BAY-3','BAY-3','BAY-3','BAY-3',8,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,'BAY-3',8,NULL,NULL,NULL,NULL);
INSERT INTO batches VALUES(8,1,0,'SH-5','SH-5','SH-5','SH-5',14,8,0,'2090-05-02',NULL,NULL,NULL,NULL,NULL,0,'SH-5',14,'2090-05-02',NULL,NULL,NULL);
INSERT INTO batches VALUES(8,2,0,'BAY-3','BAY-3','BAY-3','BAY-3',12,12,0,NULL,NULL,NULL,NULL,NULL,NULL,0,'BAY-3',12,NULL,NULL,NULL,NULL);
INSERT INTO batches VALUES(9,1,0,'SH-6','SH-6','SH-6','SH-6',5,0,0,'2090-01-15',NULL,NULL,NULL,NULL,NULL,0,'SH-6',5,'2090-01-15',NULL,NULL,NULL);
INSERT INTO batches VALUES(10,1,0,'SH-6','SH-6','SH-6','SH-6',30,0,2,NULL,'2094-01-31',NULL,'F-01','F-01',NULL,1,'SH-6',30,'2090-01-08',NULL,NULL,NULL);
INSERT INTO batches VALUES(10,2,0,'SH-6/2','SH-6/2','SH-6','SH-6',45,0,0,'2090-02-20',NULL,NULL,NULL,NULL,NULL,0,'SH-6',45,'2090-02-20',NULL,NULL,NULL);
INSERT INTO batches VALUES(11,1,0,'SH-7','SH-7','SH-7','SH-7',9,2,0,NULL,NULL,NULL,NULL,NULL,NULL,1,'SH-7',9,'2090-08-01',NULL,NULL,NULL);
INSERT INTO batches VALUES(12,1,0,'BAY-4','BAY-4','BAY-4','BAY-4',10,9,0,NULL,NULL,NULL,'D-01','D-01',NULL,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO batches VALUES(12,2,0,'BAY-5','BAY-5','BAY-5','BAY-5',6,6,0,NULL,NULL,NULL,'D-02','D-02',NULL,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO batches VALUES(13,1,1,'BAY-4','BAY-4','BAY-4','BAY-4',4,0,4,NULL,NULL,'R-1','E-01',replace('R-1\nE-01','\n',char(10)),NULL,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO batches VALUES(13,2,0,'SH-2','SH-2','SH-2','SH-2',8,6,0,'2090-04-08',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE lines (
product_id          BIGINT NOT NULL,
finished            SMALLINT NOT NULL,
number              BIGINT NOT NULL,
part                SMALLINT NOT NULL,
order_key           TEXT NOT NULL,
order_id            TEXT NOT NULL,
quantity            BIGINT NOT NULL CHECK (quantity BETWEEN 1 AND 1000000000),

state               SMALLINT NOT NULL CHECK (state BETWEEN 0 AND 4),
batch_number        INTEGER,
placed_by_hand      SMALLINT NOT NULL,
pick_disturbed      SMALLINT NOT NULL,
customer            TEXT,
customer_key        TEXT,
needed_by           TEXT,
urgent              SMALLINT NOT NULL,

imported_quantity   BIGINT,
imported_customer   TEXT,
imported_needed_by  TEXT,
imported_urgent     SMALLINT NOT NULL,
PRIMARY KEY (product_id, finished, number, part),
CONSTRAINT line_has_product FOREIGN KEY (product_id) REFERENCES products (id),
CONSTRAINT line_has_batch FOREIGN KEY (product_id, batch_number)
REFERENCES batches (product_id, number),
CONSTRAINT placed_on_a_batch CHECK ((batch_number IS NOT NULL) = (state BETWEEN 1 AND 3))
) WITHOUT ROWID;
INSERT INTO lines VALUES(1,0,1,0,'SO-30','SO-30',9,1,1,0,0,'=Dora','=DORA',NULL,0,NULL,NULL,NULL,0);
INSERT INTO lines VALUES(1,0,2,0,'SO-31','SO-31',4,1,2,1,0,'Emil & Sons','EMIL & SONS','2090-03-15',1,NULL,NULL,NULL,0);
INSERT INTO lines VALUES(1,1,3,0,'SO-32','SO-32',8,4,NULL,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO lines VALUES(1,1,4,0,'SO-33','SO-33',2,4,NULL,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO lines VALUES(2,0,3,0,'SO-12','SO-12',18,2,2,0,0,'Chen','CHEN',NULL,0,18,'Chen',NULL,0);
INSERT INTO lines VALUES(2,1,1,0,'SO-10','SO-10',10,3,2,0,0,'Ann','ANN','2090-06-01',0,10,'Ann','2090-06-01',0);
INSERT INTO lines VALUES(2,1,2,0,'SO-11','SO-11',25,3,1,0,0,'Müller, Jörg','MüLLER, JöRG','2090-02-01',1,25,'Müller, Jörg','2090-02-01',1);
INSERT INTO lines VALUES(3,0,3,0,'SO-26','SO-26',1,1,1,0,0,NULL,NULL,NULL,0,1,NULL,NULL,0);
INSERT INTO lines VALUES(3,1,1,0,'SO-10','SO-10',4,3,1,0,0,'Ann','ANN','2090-06-01',0,4,'Ann','2090-06-01',0);
INSERT INTO lines VALUES(3,1,2,0,'SO-12','SO-12',6,4,NULL,0,0,'Chen','CHEN',NULL,0,6,'Chen',NULL,0);
INSERT INTO lines VALUES(4,0,3,0,'SO-20','SO-20',2,1,1,0,0,NULL,NULL,NULL,0,2,NULL,NULL,0);
INSERT INTO lines VALUES(4,0,4,0,'SO-26','SO-26',1,1,1,0,0,NULL,NULL,NULL,0,1,NULL,NULL,0);
INSERT INTO lines VALUES(4,0,6,0,'SO-50','SO-50',1,1,1,0,0,'Bob','BOB',NULL,0,1,'Bob',NULL,0);
INSERT INTO lines VALUES(4,1,1,0,'SO-10','SO-10',5,3,2,0,0,'Ann','ANN','2090-06-01',0,5,'Ann','2090-06-01',0);
INSERT INTO lines VALUES(4,1,2,0,'SO-11','SO-11',3,3,2,0,0,'Müller, Jörg','MüLLER, JöRG','2090-02-01',1,3,'Müller, Jörg','2090-02-01',1);
INSERT INTO lines VALUES(4,1,5,0,'SO-33','SO-33',2,4,NULL,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO lines VALUES(5,0,1,0,'SO-22','SO-22',7,0,NULL,0,0,NULL,NULL,NULL,0,7,NULL,NULL,0);
INSERT INTO lines VALUES(6,0,1,0,'SO-23','SO-23',1000,1,1,0,0,NULL,NULL,'2090-08-09',0,1000,NULL,'2090-08-09',0);
INSERT INTO lines VALUES(8,0,1,0,'SO-44','SO-44',12,1,2,0,0,'Gus','GUS',NULL,0,NULL,NULL,NULL,0);
INSERT INTO lines VALUES(8,0,1,1,'SO-44','SO-44',8,1,1,0,0,'Gus','GUS',NULL,0,NULL,NULL,NULL,0);
INSERT INTO lines VALUES(10,1,1,0,'SO-50','SO-50',2,3,1,0,0,'Bob','BOB',NULL,0,NULL,'Bob',NULL,0);
INSERT INTO lines VALUES(11,0,1,0,'SO-25','SO-25',2,1,1,0,0,NULL,NULL,NULL,0,2,NULL,NULL,0);
INSERT INTO lines VALUES(12,0,1,0,'SO-40','SO-40',6,1,2,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO lines VALUES(12,0,2,0,'SO-41','SO-41',9,2,1,0,1,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO lines VALUES(13,0,1,0,'SO-42','SO-42',4,3,1,0,0,'Fay','FAY',NULL,0,NULL,NULL,NULL,0);
INSERT INTO lines VALUES(13,0,1,1,'SO-42','SO-42',6,1,2,0,0,'Fay','FAY',NULL,0,NULL,NULL,NULL,0);
CREATE TABLE product_changes (
entry_id         BIGINT NOT NULL REFERENCES history (id),
product_id       BIGINT NOT NULL,
sku              TEXT NOT NULL,
name             TEXT,
splits_lines     SMALLINT NOT NULL,
order_limit      BIGINT,
version          BIGINT NOT NULL,
next_batch       INTEGER NOT NULL,
next_line        BIGINT NOT NULL,
barcodes         TEXT,
stemmed_from     BIGINT,
next_line_after  BIGINT NOT NULL,
PRIMARY KEY (entry_id, product_id)
) WITHOUT ROWID;
INSERT INTO product_changes VALUES(1,1,'CHAIR',NULL,0,NULL,0,1,1,NULL,NULL,1);
INSERT INTO product_changes VALUES(2,2,'LAMP',NULL,0,NULL,0,1,1,NULL,NULL,1);
INSERT INTO product_changes VALUES(2,3,'RUG',NULL,0,NULL,0,1,1,NULL,NULL,1);
INSERT INTO product_changes VALUES(2,4,'TEA',NULL,0,NULL,0,1,1,NULL,NULL,1);
INSERT INTO product_changes VALUES(3,2,'LAMP','Desk lamp',0,NULL,1,3,1,NULL,2,4);
INSERT INTO product_changes VALUES(3,3,'RUG','Wool rug',0,NULL,1,3,1,NULL,2,3);
INSERT INTO product_changes VALUES(3,4,'TEA','Thé vert 緑茶',0,NULL,1,3,1,NULL,2,3);
INSERT INTO product_changes VALUES(4,2,'LAMP','Desk lamp',0,NULL,2,3,4,NULL,3,4);
INSERT INTO product_changes VALUES(4,3,'RUG','Wool rug',0,NULL,2,3,3,NULL,3,3);
INSERT INTO product_changes VALUES(5,4,'TEA','Thé vert 緑茶',0,NULL,2,3,3,NULL,3,4);
INSERT INTO product_changes VALUES(6,5,'VASE',NULL,0,NULL,0,1,1,NULL,NULL,2);
INSERT INTO product_changes VALUES(7,3,'RUG','Wool rug',0,NULL,3,3,3,NULL,4,4);
INSERT INTO product_changes VALUES(7,4,'TEA','Thé vert 緑茶',0,NULL,3,3,4,NULL,5,5);
INSERT INTO product_changes VALUES(8,6,'CAFÉ',NULL,0,NULL,0,1,1,NULL,NULL,1);
INSERT INTO product_changes VALUES(9,6,'CAFÉ',NULL,0,NULL,1,2,1,NULL,8,2);
INSERT INTO product_changes VALUES(10,7,'BOWL',NULL,0,NULL,0,1,1,NULL,NULL,1);
INSERT INTO product_changes VALUES(10,8,'MUG',NULL,0,NULL,0,1,1,NULL,NULL,1);
INSERT INTO product_changes VALUES(11,7,'BOWL',NULL,0,NULL,1,2,1,NULL,10,1);
INSERT INTO product_changes VALUES(11,8,'MUG',NULL,0,NULL,1,2,1,NULL,10,1);
INSERT INTO product_changes VALUES(12,7,'BOWL',NULL,0,NULL,2,3,1,NULL,11,1);
INSERT INTO product_changes VALUES(12,8,'MUG',NULL,0,NULL,2,3,1,NULL,11,1);
INSERT INTO product_changes VALUES(13,9,'INK',NULL,0,NULL,0,1,1,NULL,NULL,1);
INSERT INTO product_changes VALUES(13,10,'PEN',NULL,0,NULL,0,1,1,NULL,NULL,1);
INSERT INTO product_changes VALUES(14,10,'PEN',NULL,0,NULL,1,3,1,NULL,13,1);
INSERT INTO product_changes VALUES(15,11,'00417',NULL,0,NULL,0,1,1,NULL,NULL,1);
INSERT INTO product_changes VALUES(16,11,'00417',NULL,0,NULL,1,2,1,NULL,15,2);
INSERT INTO product_changes VALUES(17,1,'CHAIR','Oak chair',0,NULL,1,2,1,NULL,1,1);
INSERT INTO product_changes VALUES(18,1,'CHAIR','Oak chair',0,NULL,2,3,1,NULL,17,2);
INSERT INTO product_changes VALUES(19,1,'CHAIR','Oak chair',0,NULL,3,3,2,NULL,18,3);
INSERT INTO product_changes VALUES(20,1,'CHAIR','Oak chair',0,NULL,4,3,3,NULL,19,3);
INSERT INTO product_changes VALUES(21,1,'CHAIR','Oak chair',0,NULL,5,3,3,NULL,20,3);
INSERT INTO product_changes VALUES(22,1,'CHAIR','Oak chair',0,NULL,6,3,3,NULL,21,3);
INSERT INTO product_changes VALUES(23,1,'CHAIR','Oak chair',0,NULL,7,3,3,NULL,22,3);
INSERT INTO product_changes VALUES(24,1,'CHAIR','Oak chair',0,NULL,8,3,3,NULL,23,3);
INSERT INTO product_changes VALUES(25,1,'CHAIR','Oak chair',0,NULL,9,3,3,NULL,24,3);
INSERT INTO product_changes VALUES(26,1,'CHAIR','Oak chair',0,NULL,10,3,3,NULL,25,4);
INSERT INTO product_changes VALUES(27,1,'CHAIR','Oak chair',0,NULL,11,3,4,NULL,26,4);
INSERT INTO product_changes VALUES(28,1,'CHAIR','Oak chair',0,NULL,12,3,4,NULL,27,4);
INSERT INTO product_changes VALUES(29,1,'CHAIR','Oak chair',0,NULL,13,3,4,NULL,28,4);
INSERT INTO product_changes VALUES(30,1,'CHAIR','Oak chair',0,NULL,14,3,4,NULL,29,4);
INSERT INTO product_changes VALUES(31,1,'CHAIR','Oak chair',0,NULL,15,3,4,NULL,30,5);
INSERT INTO product_changes VALUES(32,4,'TEA','Thé vert 緑茶',0,NULL,4,3,5,NULL,7,6);
INSERT INTO product_changes VALUES(33,1,'CHAIR','Oak chair',0,NULL,16,3,5,NULL,31,5);
INSERT INTO product_changes VALUES(33,4,'TEA','Thé vert 緑茶',0,NULL,5,3,6,NULL,32,6);
INSERT INTO product_changes VALUES(34,3,'RUG','Wool rug',0,NULL,4,3,4,NULL,7,4);
INSERT INTO product_changes VALUES(35,10,'PEN',NULL,0,NULL,2,3,1,NULL,14,1);
INSERT INTO product_changes VALUES(36,5,'VASE','Glass vase',0,NULL,1,1,2,NULL,6,2);
INSERT INTO product_changes VALUES(37,5,'VASE','Glass vase',0,NULL,2,2,2,NULL,36,2);
INSERT INTO product_changes VALUES(38,12,'DESK',NULL,0,NULL,0,1,1,NULL,NULL,1);
INSERT INTO product_changes VALUES(39,12,'DESK',NULL,0,NULL,1,2,1,NULL,38,1);
INSERT INTO product_changes VALUES(40,12,'DESK',NULL,0,NULL,2,3,1,NULL,39,2);
INSERT INTO product_changes VALUES(41,12,'DESK',NULL,0,NULL,3,3,2,NULL,40,3);
INSERT INTO product_changes VALUES(42,12,'DESK',NULL,0,NULL,4,3,3,NULL,41,3);
INSERT INTO product_changes VALUES(43,13,'ROPE',NULL,0,NULL,0,1,1,NULL,NULL,1);
INSERT INTO product_changes VALUES(44,13,'ROPE',NULL,0,NULL,1,2,1,NULL,43,1);
INSERT INTO product_changes VALUES(45,13,'ROPE',NULL,0,NULL,2,3,1,NULL,44,1);
INSERT INTO product_changes VALUES(46,13,'ROPE','Hemp rope',1,11,3,3,1,replace('4006381333931\nROPE-BOX\n','\n',char(10)),45,2);
INSERT INTO product_changes VALUES(47,8,'MUG',NULL,0,NULL,3,3,1,NULL,12,1);
INSERT INTO product_changes VALUES(47,10,'PEN',NULL,0,NULL,3,3,1,NULL,35,1);
INSERT INTO product_changes VALUES(48,8,'MUG',NULL,1,99,4,3,1,NULL,47,2);
INSERT INTO product_changes VALUES(49,10,'PEN',NULL,1,99,4,3,1,NULL,47,1);
INSERT INTO product_changes VALUES(50,10,'PEN',NULL,1,99,5,3,1,replace('PEN-1\n','\n',char(10)),49,1);
INSERT INTO product_changes VALUES(51,4,'TEA','Thé vert 緑茶',0,NULL,6,3,6,NULL,33,6);
INSERT INTO product_changes VALUES(51,12,'DESK',NULL,0,NULL,5,3,3,NULL,42,3);
INSERT INTO product_changes VALUES(52,12,'DESK',NULL,0,NULL,6,3,3,NULL,51,3);
INSERT INTO product_changes VALUES(53,4,'TEA','Thé vert 緑茶',0,NULL,7,3,6,NULL,51,6);
INSERT INTO product_changes VALUES(54,2,'LAMP','Desk lamp',0,NULL,3,3,4,NULL,4,4);
INSERT INTO product_changes VALUES(55,3,'RUG','Wool rug',0,NULL,5,3,4,NULL,34,4);
INSERT INTO product_changes VALUES(56,10,'PEN',NULL,0,NULL,6,3,1,NULL,50,1);
INSERT INTO product_changes VALUES(57,11,'00417',NULL,0,NULL,2,2,2,NULL,16,2);
INSERT INTO product_changes VALUES(58,2,'LAMP','Desk lamp',0,NULL,4,4,4,NULL,54,4);
INSERT INTO product_changes VALUES(58,3,'RUG','Wool rug',0,NULL,6,3,4,NULL,55,4);
INSERT INTO product_changes VALUES(59,2,'LAMP','Desk lamp',0,NULL,5,4,4,NULL,58,4);
INSERT INTO product_changes VALUES(59,4,'TEA','Thé vert 緑茶',0,NULL,8,3,6,NULL,53,6);
INSERT INTO product_changes VALUES(60,13,'ROPE','Hemp rope',1,11,4,3,2,replace('4006381333931\nROPE-BOX\n','\n',char(10)),46,2);
INSERT INTO product_changes VALUES(61,4,'TEA','Thé vert 緑茶',0,NULL,9,3,6,NULL,59,6);
INSERT INTO product_changes VALUES(62,4,'TEA','Thé vert 緑茶',0,NULL,10,3,6,NULL,61,6);
INSERT INTO product_changes VALUES(63,4,'TEA','Thé vert 緑茶',0,NULL,11,3,6,NULL,62,6);
INSERT INTO product_changes VALUES(64,12,'DESK',NULL,0,NULL,7,3,3,NULL,52,3);
INSERT INTO product_changes VALUES(65,12,'DESK',NULL,0,NULL,8,3,3,NULL,64,3);
INSERT INTO product_changes VALUES(66,8,'MUG',NULL,1,99,5,3,2,NULL,48,3);
INSERT INTO product_changes VALUES(67,8,'MUG',NULL,1,99,6,3,3,NULL,66,3);
INSERT INTO product_changes VALUES(68,12,'DESK',NULL,0,NULL,9,3,3,NULL,65,3);
INSERT INTO product_changes VALUES(69,12,'DESK',NULL,0,NULL,10,3,3,NULL,68,3);
INSERT INTO product_changes VALUES(70,12,'DESK',NULL,0,NULL,11,3,3,NULL,65,3);
INSERT INTO product_changes VALUES(71,12,'DESK',NULL,0,NULL,12,3,3,NULL,70,3);
INSERT INTO product_changes VALUES(72,2,'LAMP','Desk lamp',0,NULL,6,4,4,NULL,59,4);
INSERT INTO product_changes VALUES(72,12,'DESK',NULL,0,NULL,13,3,3,NULL,65,3);
INSERT INTO product_changes VALUES(73,12,'DESK',NULL,0,NULL,14,3,3,NULL,72,3);
INSERT INTO product_changes VALUES(74,10,'PEN',NULL,0,NULL,7,3,1,NULL,56,2);
INSERT INTO product_changes VALUES(75,10,'PEN',NULL,0,NULL,8,3,2,NULL,74,2);
INSERT INTO product_changes VALUES(76,4,'TEA','Thé vert 緑茶',0,NULL,12,3,6,NULL,63,7);
INSERT INTO product_changes VALUES(76,10,'PEN',NULL,0,NULL,9,3,2,NULL,75,2);
CREATE TABLE moves (
entry_id    BIGINT NOT NULL,
product_id  BIGINT NOT NULL,
position    INTEGER NOT NULL,
kind        SMALLINT NOT NULL,
order_key   TEXT NOT NULL,
order_id    TEXT NOT NULL,
quantity    BIGINT NOT NULL,
from_batch  TEXT,
to_batch    TEXT,
PRIMARY KEY (entry_id, product_id, position)
) WITHOUT ROWID;
INSERT INTO moves VALUES(4,3,0,2,'SO-12','SO-12',6,'SH-1',NULL);
INSERT INTO moves VALUES(18,1,0,0,'SO-30','SO-30',6,NULL,'BAY-1');
INSERT INTO moves VALUES(19,1,0,0,'SO-31','SO-31',4,NULL,'BAY-1');
INSERT INTO moves VALUES(20,1,0,1,'SO-31','SO-31',4,'BAY-1','SH-8');
INSERT INTO moves VALUES(23,1,0,1,'SO-31','SO-31',4,'SH-8','BAY-1');
INSERT INTO moves VALUES(24,1,0,1,'SO-31','SO-31',4,'BAY-1','SH-8');
INSERT INTO moves VALUES(26,1,0,0,'SO-32','SO-32',8,NULL,NULL);
INSERT INTO moves VALUES(27,1,0,1,'SO-30','SO-30',9,'BAY-1',NULL);
INSERT INTO moves VALUES(27,1,1,1,'SO-32','SO-32',8,NULL,'BAY-1');
INSERT INTO moves VALUES(30,1,0,1,'SO-30','SO-30',9,NULL,'BAY-1');
INSERT INTO moves VALUES(30,1,1,2,'SO-32','SO-32',8,'BAY-1',NULL);
INSERT INTO moves VALUES(31,1,0,0,'SO-33','SO-33',2,NULL,'BAY-1');
INSERT INTO moves VALUES(32,4,0,0,'SO-33','SO-33',2,NULL,'BAY-2');
INSERT INTO moves VALUES(33,1,0,2,'SO-33','SO-33',2,'BAY-1',NULL);
INSERT INTO moves VALUES(33,4,0,2,'SO-33','SO-33',2,'BAY-2',NULL);
INSERT INTO moves VALUES(36,5,0,1,'SO-22','SO-22',7,NULL,'SH-9');
INSERT INTO moves VALUES(37,5,0,1,'SO-22','SO-22',7,'SH-9',NULL);
INSERT INTO moves VALUES(40,12,0,0,'SO-40','SO-40',6,NULL,'BAY-4');
INSERT INTO moves VALUES(41,12,0,0,'SO-41','SO-41',10,NULL,NULL);
INSERT INTO moves VALUES(42,12,0,1,'SO-40','SO-40',6,'BAY-4','BAY-5');
INSERT INTO moves VALUES(42,12,1,1,'SO-41','SO-41',10,NULL,'BAY-4');
INSERT INTO moves VALUES(46,13,0,0,'SO-42','SO-42',4,NULL,'BAY-4');
INSERT INTO moves VALUES(46,13,1,0,'SO-42','SO-42',6,NULL,'SH-2');
INSERT INTO moves VALUES(48,8,0,0,'SO-44','SO-44',8,NULL,'SH-5');
INSERT INTO moves VALUES(48,8,1,0,'SO-44','SO-44',12,NULL,'BAY-3');
INSERT INTO moves VALUES(53,4,0,3,'SO-10','SO-10',5,'BAY-2',NULL);
INSERT INTO moves VALUES(58,2,0,3,'SO-10','SO-10',10,'SH-1',NULL);
INSERT INTO moves VALUES(58,3,0,3,'SO-10','SO-10',4,'SH-1',NULL);
INSERT INTO moves VALUES(59,2,0,3,'SO-11','SO-11',25,'BAY-1',NULL);
INSERT INTO moves VALUES(59,4,0,3,'SO-11','SO-11',3,'BAY-2',NULL);
INSERT INTO moves VALUES(60,13,0,3,'SO-42','SO-42',4,'BAY-4',NULL);
INSERT INTO moves VALUES(63,4,0,1,'SO-20','SO-20',2,'BAY-2','BAY-1');
INSERT INTO moves VALUES(63,4,1,1,'SO-26','SO-26',1,'BAY-2','BAY-1');
INSERT INTO moves VALUES(64,12,0,1,'SO-40','SO-40',6,'BAY-5',NULL);
INSERT INTO moves VALUES(65,12,0,1,'SO-40','SO-40',6,NULL,'BAY-5');
INSERT INTO moves VALUES(66,8,0,0,'SO-43','SO-43',3,NULL,'SH-5');
INSERT INTO moves VALUES(67,8,0,4,'SO-43','SO-43',3,'SH-5',NULL);
INSERT INTO moves VALUES(68,12,0,3,'SO-41','SO-41',10,'BAY-4',NULL);
INSERT INTO moves VALUES(69,12,0,1,'SO-41','SO-41',10,NULL,'BAY-4');
INSERT INTO moves VALUES(70,12,0,1,'SO-41','SO-41',10,'BAY-4',NULL);
INSERT INTO moves VALUES(71,12,0,1,'SO-41','SO-41',10,NULL,'BAY-4');
INSERT INTO moves VALUES(74,10,0,0,'SO-50','SO-50',2,NULL,'SH-6');
INSERT INTO moves VALUES(75,10,0,3,'SO-50','SO-50',2,'SH-6',NULL);
CREATE TABLE delays (
entry_id      BIGINT NOT NULL,
product_id    BIGINT NOT NULL,
order_key     TEXT NOT NULL,
order_id      TEXT NOT NULL,
customer      TEXT,
customer_key  TEXT,
quantity      BIGINT NOT NULL,
needed_by     TEXT,
before_kind   SMALLINT NOT NULL,
before_day    TEXT,
after_kind    SMALLINT NOT NULL,
after_day     TEXT,
PRIMARY KEY (entry_id, product_id, order_key)
) WITHOUT ROWID;
INSERT INTO delays VALUES(20,1,'SO-31','SO-31','Emil','EMIL',4,NULL,0,NULL,2,'2090-03-10');
INSERT INTO delays VALUES(21,1,'SO-31','SO-31','Emil','EMIL',4,NULL,2,'2090-03-10',2,'2090-03-20');
INSERT INTO delays VALUES(24,1,'SO-31','SO-31','Emil','EMIL',4,NULL,0,NULL,2,'2090-03-20');
INSERT INTO delays VALUES(27,1,'SO-30','SO-30','=Dora','=DORA',9,'2090-05-01',0,NULL,3,NULL);
INSERT INTO delays VALUES(37,5,'SO-22','SO-22',NULL,NULL,7,NULL,2,'2090-09-01',3,NULL);
INSERT INTO delays VALUES(64,12,'SO-40','SO-40',NULL,NULL,6,NULL,0,NULL,3,NULL);
INSERT INTO delays VALUES(70,12,'SO-41','SO-41',NULL,NULL,10,NULL,0,NULL,3,NULL);
CREATE TABLE stock_changes (
entry_id      BIGINT NOT NULL,
product_id    BIGINT NOT NULL,
batch_number  INTEGER NOT NULL,
reference     TEXT NOT NULL,
quantity      BIGINT NOT NULL,
dispatched    BIGINT NOT NULL,
PRIMARY KEY (entry_id, product_id, batch_number)
) WITHOUT ROWID;
INSERT INTO stock_changes VALUES(1,1,1,'BAY-1',10,0);
INSERT INTO stock_changes VALUES(2,2,1,'BAY-1',30,0);
INSERT INTO stock_changes VALUES(2,2,2,'SH-1',50,0);
INSERT INTO stock_changes VALUES(2,3,1,'SH-1',20,0);
INSERT INTO stock_changes VALUES(2,3,2,'SH-2',15,0);
INSERT INTO stock_changes VALUES(2,4,1,'BAY-1',40,0);
INSERT INTO stock_changes VALUES(2,4,2,'BAY-2',25,0);
INSERT INTO stock_changes VALUES(8,6,1,'SH-3',1200,0);
INSERT INTO stock_changes VALUES(10,7,1,'SH-5',8,0);
INSERT INTO stock_changes VALUES(10,8,1,'SH-5',12,0);
INSERT INTO stock_changes VALUES(11,7,2,'BAY-3',8,0);
INSERT INTO stock_changes VALUES(11,8,2,'BAY-3',12,0);
INSERT INTO stock_changes VALUES(12,7,1,'SH-5',-8,0);
INSERT INTO stock_changes VALUES(12,8,1,'SH-5',2,0);
INSERT INTO stock_changes VALUES(13,9,1,'SH-6',5,0);
INSERT INTO stock_changes VALUES(13,10,1,'SH-6',30,0);
INSERT INTO stock_changes VALUES(13,10,2,'SH-6/2',70,0);
INSERT INTO stock_changes VALUES(14,10,2,'SH-6/2',-25,0);
INSERT INTO stock_changes VALUES(15,11,1,'SH-7',9,0);
INSERT INTO stock_changes VALUES(17,1,2,'SH-8',8,0);
INSERT INTO stock_changes VALUES(20,1,1,'BAY-1',-3,0);
INSERT INTO stock_changes VALUES(22,1,1,'BAY-1',5,0);
INSERT INTO stock_changes VALUES(36,5,1,'SH-9',7,0);
INSERT INTO stock_changes VALUES(37,5,1,'SH-9',-7,0);
INSERT INTO stock_changes VALUES(38,12,1,'BAY-4',10,0);
INSERT INTO stock_changes VALUES(39,12,2,'BAY-5',6,0);
INSERT INTO stock_changes VALUES(43,13,1,'BAY-4',4,0);
INSERT INTO stock_changes VALUES(44,13,2,'SH-2',8,0);
INSERT INTO stock_changes VALUES(53,4,2,'BAY-2',0,5);
INSERT INTO stock_changes VALUES(54,2,2,'SH-1',-20,0);
INSERT INTO stock_changes VALUES(54,2,3,'SH-1/2',20,0);
INSERT INTO stock_changes VALUES(58,2,2,'SH-1',0,10);
INSERT INTO stock_changes VALUES(58,3,1,'SH-1',0,4);
INSERT INTO stock_changes VALUES(59,2,1,'BAY-1',0,25);
INSERT INTO stock_changes VALUES(59,4,2,'BAY-2',0,3);
INSERT INTO stock_changes VALUES(60,13,1,'BAY-4',0,4);
INSERT INTO stock_changes VALUES(61,4,1,'BAY-1',-2,0);
INSERT INTO stock_changes VALUES(68,12,1,'BAY-4',0,10);
INSERT INTO stock_changes VALUES(69,12,1,'BAY-4',0,-10);
INSERT INTO stock_changes VALUES(70,12,1,'BAY-4',-1,0);
INSERT INTO stock_changes VALUES(71,12,1,'BAY-4',1,0);
INSERT INTO stock_changes VALUES(75,10,1,'SH-6',0,2);
CREATE TABLE replaced_batches(
  entry_id INT,
  product_id INT,
  number INT,
  finished INT,
  reference_key TEXT,
  reference TEXT,
  shipment_key TEXT,
  shipment TEXT,
  quantity INT,
  allocated INT,
  dispatched INT,
  eta TEXT,
  expiry TEXT,
  lot TEXT,
  location TEXT,
  search_key TEXT,
  hold_reason TEXT,
  handling INT,
  imported_reference TEXT,
  imported_quantity INT,
  imported_eta TEXT,
  imported_expiry TEXT,
  imported_lot TEXT,
  imported_location TEXT
);
INSERT INTO replaced_batches VALUES(12,7,1,0,'SH-5','SH-5','SH-5','SH-5',8,0,0,'2090-05-02',NULL,NULL,NULL,NULL,NULL,0,'SH-5',8,'2090-05-02',NULL,NULL,NULL);
INSERT INTO replaced_batches VALUES(12,8,1,0,'SH-5','SH-5','SH-5','SH-5',12,0,0,'2090-05-02',NULL,NULL,NULL,NULL,NULL,0,'SH-5',12,'2090-05-02',NULL,NULL,NULL);
INSERT INTO replaced_batches VALUES(14,10,2,0,'SH-6/2','SH-6/2','SH-6','SH-6',70,0,0,'2090-01-15',NULL,NULL,NULL,NULL,NULL,0,'SH-6',70,'2090-01-15',NULL,NULL,NULL);
INSERT INTO replaced_batches VALUES(20,1,1,0,'BAY-1','BAY-1','BAY-1','BAY-1',10,10,0,NULL,'2099-12-31','OAK-1','C-01',replace('OAK-1\nC-01','\n',char(10)),NULL,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO replaced_batches VALUES(21,1,2,0,'SH-8','SH-8','SH-8','SH-8',8,4,0,'2090-03-10',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO replaced_batches VALUES(22,1,1,0,'BAY-1','BAY-1','BAY-1','BAY-1',7,6,0,NULL,'2099-12-31','OAK-1','C-01',replace('OAK-1\nC-01','\n',char(10)),NULL,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO replaced_batches VALUES(34,3,2,0,'SH-2','SH-2','SH-2','SH-2',15,0,0,'2090-04-01',NULL,NULL,NULL,NULL,NULL,0,'SH-2',15,'2090-04-01',NULL,NULL,NULL);
INSERT INTO replaced_batches VALUES(35,10,1,0,'SH-6','SH-6','SH-6','SH-6',30,0,0,'2090-01-08',NULL,NULL,NULL,NULL,NULL,0,'SH-6',30,'2090-01-08',NULL,NULL,NULL);
INSERT INTO replaced_batches VALUES(37,5,1,0,'SH-9','SH-9','SH-9','SH-9',7,7,0,'2090-09-01',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO replaced_batches VALUES(53,4,2,0,'BAY-2','BAY-2','BAY-2','BAY-2',25,11,0,NULL,'2091-12-31','T-2','B-02',replace('T-2\nB-02','\n',char(10)),NULL,0,'BAY-2',25,NULL,'2091-12-31','T-2','B-02');
INSERT INTO replaced_batches VALUES(54,2,2,0,'SH-1','SH-1','SH-1','SH-1',50,28,0,'2090-03-04',NULL,'L-200',NULL,'L-200',NULL,0,'SH-1',50,'2090-03-04',NULL,'L-200',NULL);
INSERT INTO replaced_batches VALUES(55,3,1,0,'SH-1','SH-1','SH-1','SH-1',20,5,0,'2090-03-04',NULL,NULL,NULL,NULL,NULL,0,'SH-1',20,'2090-03-04',NULL,NULL,NULL);
INSERT INTO replaced_batches VALUES(56,10,1,0,'SH-6','SH-6','SH-6','SH-6',30,0,0,'2090-01-10',NULL,NULL,NULL,NULL,NULL,0,'SH-6',30,'2090-01-08',NULL,NULL,NULL);
INSERT INTO replaced_batches VALUES(57,11,1,0,'SH-7','SH-7','SH-7','SH-7',9,2,0,'2090-08-01',NULL,NULL,NULL,NULL,NULL,0,'SH-7',9,'2090-08-01',NULL,NULL,NULL);
INSERT INTO replaced_batches VALUES(58,2,2,0,'SH-1','SH-1','SH-1','SH-1',30,28,0,NULL,'2095-01-31','L-201','A-02',replace('L-201\nA-02','\n',char(10)),NULL,1,'SH-1',50,'2090-03-04',NULL,'L-200',NULL);
INSERT INTO replaced_batches VALUES(58,3,1,0,'SH-1','SH-1','SH-1','SH-1',20,5,0,NULL,NULL,NULL,NULL,NULL,NULL,1,'SH-1',20,'2090-03-04',NULL,NULL,NULL);
INSERT INTO replaced_batches VALUES(59,2,1,0,'BAY-1','BAY-1','BAY-1','BAY-1',30,25,0,NULL,NULL,'L-100','A-01',replace('L-100\nA-01','\n',char(10)),NULL,0,'BAY-1',30,NULL,NULL,'L-100','A-01');
INSERT INTO replaced_batches VALUES(59,4,2,0,'BAY-2','BAY-2','BAY-2','BAY-2',25,6,5,NULL,'2091-12-31','T-2','B-02',replace('T-2\nB-02','\n',char(10)),NULL,0,'BAY-2',25,NULL,'2091-12-31','T-2','B-02');
INSERT INTO replaced_batches VALUES(60,13,1,0,'BAY-4','BAY-4','BAY-4','BAY-4',4,4,0,NULL,NULL,'R-1','E-01',replace('R-1\nE-01','\n',char(10)),NULL,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO replaced_batches VALUES(61,4,1,0,'BAY-1','BAY-1','BAY-1','BAY-1',40,0,0,NULL,'2092-06-30','T-1','B-01',replace('T-1\nB-01','\n',char(10)),NULL,0,'BAY-1',40,NULL,'2092-06-30','T-1','B-01');
INSERT INTO replaced_batches VALUES(62,4,1,0,'BAY-1','BAY-1','BAY-1','BAY-1',38,0,0,NULL,'2092-06-30','T-1','B-01',replace('T-1\nB-01','\n',char(10)),NULL,2,'BAY-1',40,NULL,'2092-06-30','T-1','B-01');
INSERT INTO replaced_batches VALUES(63,4,2,0,'BAY-2','BAY-2','BAY-2','BAY-2',25,3,8,NULL,'2091-12-31','T-2','B-02',replace('T-2\nB-02','\n',char(10)),NULL,0,'BAY-2',25,NULL,'2091-12-31','T-2','B-02');
INSERT INTO replaced_batches VALUES(64,12,2,0,'BAY-5','BAY-5','BAY-5','BAY-5',6,6,0,NULL,NULL,NULL,'D-02','D-02',NULL,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO replaced_batches VALUES(65,12,2,0,'BAY-5','BAY-5','BAY-5','BAY-5',6,0,0,NULL,NULL,NULL,'D-02','D-02','Scratched',0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO replaced_batches VALUES(68,12,1,0,'BAY-4','BAY-4','BAY-4','BAY-4',10,10,0,NULL,NULL,NULL,'D-01','D-01',NULL,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO replaced_batches VALUES(70,12,1,0,'BAY-4','BAY-4','BAY-4','BAY-4',10,10,0,NULL,NULL,NULL,'D-01','D-01',NULL,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO replaced_batches VALUES(75,10,1,0,'SH-6','SH-6','SH-6','SH-6',30,2,0,NULL,'2094-01-31',NULL,'F-01','F-01',NULL,1,'SH-6',30,'2090-01-08',NULL,NULL,NULL);
CREATE TABLE replaced_lines(
  entry_id INT,
  product_id INT,
  finished INT,
  number INT,
  part INT,
  order_key TEXT,
  order_id TEXT,
  quantity INT,
  state INT,
  batch_number INT,
  placed_by_hand INT,
  pick_disturbed INT,
  customer TEXT,
  customer_key TEXT,
  needed_by TEXT,
  urgent INT,
  imported_quantity INT,
  imported_customer TEXT,
  imported_needed_by TEXT,
  imported_urgent INT
);
INSERT INTO replaced_lines VALUES(4,2,0,3,0,'SO-12','SO-12',20,1,2,0,0,'Chen','CHEN',NULL,0,20,'Chen',NULL,0);
INSERT INTO replaced_lines VALUES(4,3,0,2,0,'SO-12','SO-12',6,1,1,0,0,'Chen','CHEN',NULL,0,6,'Chen',NULL,0);
INSERT INTO replaced_lines VALUES(20,1,0,2,0,'SO-31','SO-31',4,1,1,0,0,'Emil','EMIL',NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(23,1,0,2,0,'SO-31','SO-31',4,1,2,0,0,'Emil','EMIL',NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(24,1,0,2,0,'SO-31','SO-31',4,1,1,0,0,'Emil','EMIL',NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(25,1,0,1,0,'SO-30','SO-30',6,1,1,0,0,'=Dora','=DORA','2090-05-01',1,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(27,1,0,1,0,'SO-30','SO-30',9,1,1,0,0,'=Dora','=DORA','2090-05-01',1,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(27,1,0,3,0,'SO-32','SO-32',8,0,NULL,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(28,1,0,2,0,'SO-31','SO-31',4,1,2,1,0,'Emil','EMIL',NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(29,1,0,1,0,'SO-30','SO-30',9,0,NULL,0,0,'=Dora','=DORA','2090-05-01',1,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(30,1,0,1,0,'SO-30','SO-30',9,0,NULL,0,0,'=Dora','=DORA',NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(30,1,0,3,0,'SO-32','SO-32',8,1,1,1,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(33,1,0,4,0,'SO-33','SO-33',2,1,1,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(33,4,0,5,0,'SO-33','SO-33',2,1,2,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(36,5,0,1,0,'SO-22','SO-22',7,0,NULL,0,0,NULL,NULL,NULL,0,7,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(37,5,0,1,0,'SO-22','SO-22',7,1,1,0,0,NULL,NULL,NULL,0,7,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(42,12,0,1,0,'SO-40','SO-40',6,1,1,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(42,12,0,2,0,'SO-41','SO-41',10,0,NULL,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(51,12,0,1,0,'SO-40','SO-40',6,1,2,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(51,4,0,1,0,'SO-10','SO-10',5,1,2,0,0,'Ann','ANN','2090-06-01',0,5,'Ann','2090-06-01',0);
INSERT INTO replaced_lines VALUES(52,12,0,1,0,'SO-40','SO-40',6,2,2,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(53,4,0,1,0,'SO-10','SO-10',5,2,2,0,0,'Ann','ANN','2090-06-01',0,5,'Ann','2090-06-01',0);
INSERT INTO replaced_lines VALUES(58,2,0,1,0,'SO-10','SO-10',10,1,2,0,0,'Ann','ANN','2090-06-01',0,10,'Ann','2090-06-01',0);
INSERT INTO replaced_lines VALUES(58,3,0,1,0,'SO-10','SO-10',4,1,1,0,0,'Ann','ANN','2090-06-01',0,4,'Ann','2090-06-01',0);
INSERT INTO replaced_lines VALUES(59,2,0,2,0,'SO-11','SO-11',25,1,1,0,0,'Müller, Jörg','MüLLER, JöRG','2090-02-01',1,25,'Müller, Jörg','2090-02-01',1);
INSERT INTO replaced_lines VALUES(59,4,0,2,0,'SO-11','SO-11',3,1,2,0,0,'Müller, Jörg','MüLLER, JöRG','2090-02-01',1,3,'Müller, Jörg','2090-02-01',1);
INSERT INTO replaced_lines VALUES(60,13,0,1,0,'SO-42','SO-42',4,1,1,0,0,'Fay','FAY',NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(60,13,0,1,1,'SO-42','SO-42',6,1,2,0,0,'Fay','FAY',NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(63,4,0,3,0,'SO-20','SO-20',2,1,2,0,0,NULL,NULL,NULL,0,2,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(63,4,0,4,0,'SO-26','SO-26',1,1,2,0,0,NULL,NULL,NULL,0,1,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(64,12,0,1,0,'SO-40','SO-40',6,1,2,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(65,12,0,1,0,'SO-40','SO-40',6,0,NULL,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(68,12,0,2,0,'SO-41','SO-41',10,1,1,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(70,12,0,2,0,'SO-41','SO-41',10,1,1,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(72,12,0,2,0,'SO-41','SO-41',10,1,1,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(72,2,0,3,0,'SO-12','SO-12',18,1,2,0,0,'Chen','CHEN',NULL,0,18,'Chen',NULL,0);
INSERT INTO replaced_lines VALUES(73,12,0,2,0,'SO-41','SO-41',10,2,1,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(75,10,0,1,0,'SO-50','SO-50',2,1,1,0,0,'Ann','ANN',NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(76,10,1,1,0,'SO-50','SO-50',2,3,1,0,0,'Ann','ANN',NULL,0,NULL,NULL,NULL,0);
CREATE TABLE import_profiles (
name_key  TEXT NOT NULL PRIMARY KEY,
name      TEXT NOT NULL,
settings  TEXT NOT NULL
) WITHOUT ROWID;
INSERT INTO import_profiles VALUES('SHOP','Shop','{"columns":{"customer":{"header":"","index":null},"name":{"header":"","index":null},"needed_by":{"header":"Vier","index":null},"orderid":{"header":"Eins","index":null},"priority":{"header":"","index":null},"qty":{"header":"Drei","index":null},"sku":{"header":"Zwei","index":null}},"dateOrder":"mdy","decimalMark":"comma","encoding":"windows-1252","headers":["drei","eins","vier","zwei"],"inWarehouse":false,"kind":"orders","sheet":""}');
INSERT INTO import_profiles VALUES('SUPPLIER','Supplier','{"columns":{"eta":{"header":"Delta","index":null},"expiry":{"header":"","index":null},"location":{"header":"","index":null},"lot":{"header":"","index":null},"name":{"header":"","index":null},"qty":{"header":"Gamma","index":null},"ref":{"header":"Alpha","index":null},"sku":{"header":"Beta","index":null}},"dateOrder":"dmy","decimalMark":"comma","encoding":"windows-1252","headers":["alpha","beta","delta","gamma"],"inWarehouse":false,"kind":"shipments","sheet":""}');
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('history',76);
INSERT INTO sqlite_sequence VALUES('products',13);
CREATE INDEX barcodes_by_product ON barcodes (product_id);
CREATE UNIQUE INDEX batches_by_reference ON batches (reference_key, product_id);
CREATE INDEX batches_further ON batches (shipment_key) WHERE shipment_key <> reference_key;
CREATE INDEX batches_unfinished ON batches (product_id, number, finished) WHERE finished = 0;
CREATE INDEX batches_due ON batches (eta, shipment_key, finished)
WHERE finished = 0 AND eta IS NOT NULL;
CREATE INDEX batches_expiring ON batches (expiry) WHERE finished = 0 AND expiry IS NOT NULL;
CREATE UNIQUE INDEX lines_by_order ON lines (order_key, product_id, part);
CREATE INDEX lines_disturbed ON lines (order_key) WHERE pick_disturbed = 1;
CREATE INDEX lines_needed ON lines (needed_by) WHERE finished = 0 AND needed_by IS NOT NULL;
CREATE INDEX product_changes_by_line ON product_changes (product_id, next_line_after);
CREATE INDEX moves_by_line ON moves (order_key, product_id);
CREATE INDEX replaced_batches_by_entry ON replaced_batches (entry_id);
CREATE INDEX replaced_lines_by_entry ON replaced_lines (entry_id);
COMMIT;
PRAGMA application_id = 1097625460;
PRAGMA user_version = 1;
