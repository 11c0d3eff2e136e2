PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE history (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    command_token  TEXT NOT NULL UNIQUE,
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
INSERT INTO history VALUES(1,'d1783c7ac9d89f71bdfe8abd49b6ccec',1898856000000,'postgres','add-batch','ten','CHAIR',10,NULL,NULL,replace('POSTGRES\nTEN\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(2,'fd90ec03ba9310adbde111f574afa24e',1898856000000,'postgres','add-batch','six','CHAIR',6,NULL,NULL,replace('POSTGRES\nSIX\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(3,'7b669f22c27d0670ef228a6f56cf3c1e',1898856000000,'postgres','allocate','A','CHAIR',6,NULL,NULL,replace('POSTGRES\nA\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(4,'7e71bccb624a2f660758880af0b60f09',1898856000000,'postgres','allocate','B','CHAIR',10,NULL,NULL,replace('POSTGRES\nB\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(5,'65055039bafaf609934c08e538c2c00a',1898856000000,'postgres','plan',NULL,NULL,NULL,NULL,NULL,'POSTGRES',NULL);
INSERT INTO history VALUES(6,'92e9bf88de6c4f9176af7ee90f7eb66b',1898856000000,'postgres','undo',NULL,NULL,NULL,NULL,'plan',replace('POSTGRES\n\n\nPLAN','\n',char(10)),5);
INSERT INTO history VALUES(7,'8c0389e0456add5132df983162749570',1898856000000,'postgres','rebalance',NULL,'CHAIR',NULL,NULL,NULL,replace('POSTGRES\n\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(8,'d345e263813f9e85ccc2a580f06a3b2a',1898856000000,'postgres','import-shipments','shipments.csv',NULL,NULL,NULL,NULL,replace('POSTGRES\nSHIPMENTS.CSV','\n',char(10)),NULL);
INSERT INTO history VALUES(9,'83010a6f6ef08129d0eee10df79e3f8c',1898856000000,'postgres','change-product',NULL,'Lampe-É',NULL,NULL,NULL,replace('POSTGRES\n\nLAMPE-é','\n',char(10)),NULL);
INSERT INTO history VALUES(10,'d13b359ab9bc451841d0ecafd53c289c',1898856000000,'postgres','import-orders','orders.csv',NULL,NULL,NULL,NULL,replace('POSTGRES\nORDERS.CSV','\n',char(10)),NULL);
INSERT INTO history VALUES(11,'03e4177601502f33c3aabc76b950684a',1898856000000,'postgres','undo','orders.csv',NULL,NULL,NULL,'import-orders',replace('POSTGRES\nORDERS.CSV\n\nIMPORT-ORDERS','\n',char(10)),10);
INSERT INTO history VALUES(12,'ded0e1ea674901b8f2a980b9e95f69af',1898856000000,'postgres','import-orders','orders.csv',NULL,NULL,NULL,NULL,replace('POSTGRES\nORDERS.CSV','\n',char(10)),NULL);
INSERT INTO history VALUES(13,'6e0204939a9d4f838ed50066e5b7cc8e',1898856000000,'postgres','enter-order','D',NULL,NULL,NULL,NULL,replace('POSTGRES\nD','\n',char(10)),NULL);
INSERT INTO history VALUES(14,'ae837fc7bec588469c484689b7dfea89',1898856000000,'postgres','change-order','D',NULL,NULL,NULL,NULL,replace('POSTGRES\nD','\n',char(10)),NULL);
INSERT INTO history VALUES(15,'7cf20a2d3ebeef62868cea0987491f64',1898856000000,'postgres','move-shipment','SH-2',NULL,NULL,'2130-03-08',NULL,replace('POSTGRES\nSH-2','\n',char(10)),NULL);
INSERT INTO history VALUES(16,'c44315809a2ce42637f01a6a9a2f7439',1898856000000,'postgres','change-batch','SH-2','007',7,NULL,NULL,replace('POSTGRES\nSH-2\n007','\n',char(10)),NULL);
INSERT INTO history VALUES(17,'3f5618d0ddb7ef2cf0d82ccb6283fd44',1898856000000,'postgres','amend-line','A','CHAIR',4,NULL,NULL,replace('POSTGRES\nA\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(18,'f7b6fe6dd0961d4684e254504edc0429',1898856000000,'postgres','reallocate','D','CHAIR',NULL,NULL,NULL,replace('POSTGRES\nD\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(19,'c79fb860bea62333249bc4ed57112d79',1898856000000,'postgres','place-line','D','CHAIR',NULL,NULL,'SH-2',replace('POSTGRES\nD\nCHAIR\nSH-2','\n',char(10)),NULL);
INSERT INTO history VALUES(20,'1835c250601072aa4e262fa7b07edaa5',1898856000000,'postgres','take-place','D','007',NULL,NULL,'注文-3',replace('POSTGRES\nD\n007\n注文-3','\n',char(10)),NULL);
INSERT INTO history VALUES(21,'fdc60d08b7328c00175ec3d8894c4662',1898856000000,'postgres','receive','SH-1',NULL,NULL,NULL,NULL,replace('POSTGRES\nSH-1','\n',char(10)),NULL);
INSERT INTO history VALUES(22,'f79cf166b163c136679f36401456718a',1898856000000,'postgres','receive','SH-2','007',5,'2130-03-12',NULL,replace('POSTGRES\nSH-2\n007','\n',char(10)),NULL);
INSERT INTO history VALUES(23,'edefd7d0979a792b61e61bf08687be6c',1898856000000,'postgres','pick','A, 注文-3',NULL,NULL,NULL,NULL,replace('POSTGRES\nA, 注文-3','\n',char(10)),NULL);
INSERT INTO history VALUES(24,'78485025452b3b4627f51c67254cff2d',1898856000000,'postgres','put-back','A',NULL,NULL,NULL,NULL,replace('POSTGRES\nA','\n',char(10)),NULL);
INSERT INTO history VALUES(25,'24274d6272f6c8ab656fb65eb9d6f8e3',1898856000000,'postgres','dispatch','B',NULL,10,NULL,NULL,replace('POSTGRES\nB','\n',char(10)),NULL);
INSERT INTO history VALUES(26,'d4f8f12baf8320ad682c433bad5f3ce3',1898856000000,'postgres','undo','B',NULL,10,NULL,'dispatch',replace('POSTGRES\nB\n\nDISPATCH','\n',char(10)),25);
INSERT INTO history VALUES(27,'21274d7e8f05ad40bd386b617035aac3',1898856000000,'postgres','dispatch','B',NULL,10,NULL,NULL,replace('POSTGRES\nB','\n',char(10)),NULL);
INSERT INTO history VALUES(28,'97543fda3dd9d6ca3788a8f1c920a582',1898856000000,'postgres','count','six','CHAIR',5,NULL,'damaged',replace('POSTGRES\nSIX\nCHAIR\nDAMAGED','\n',char(10)),NULL);
INSERT INTO history VALUES(29,'c69a8ff1204f8dc6e2ad97ed06ebda0e',1898856000000,'postgres','relocate','six','CHAIR',NULL,NULL,'C-10',replace('POSTGRES\nSIX\nCHAIR\nC-10','\n',char(10)),NULL);
INSERT INTO history VALUES(30,'317a56e6e55862df3678d3405aa23464',1898856000000,'postgres','hold','SH-2','007',NULL,NULL,'damp',replace('POSTGRES\nSH-2\n007\nDAMP','\n',char(10)),NULL);
INSERT INTO history VALUES(31,'3d9cb55ffaeb3ad6cbf7403e2f848053',1898856000000,'postgres','release','SH-2','007',NULL,NULL,NULL,replace('POSTGRES\nSH-2\n007','\n',char(10)),NULL);
INSERT INTO history VALUES(32,'00bb4d8600a13f68009b6cdc311c813b',1898856000000,'postgres','hold','SH-2/2','007',NULL,NULL,'recall',replace('POSTGRES\nSH-2/2\n007\nRECALL','\n',char(10)),NULL);
INSERT INTO history VALUES(33,'c3cf94ff4ced78455423687026a75421',1898856000000,'postgres','cancel-batch','SH-2','CHAIR',NULL,NULL,NULL,replace('POSTGRES\nSH-2\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(34,'ffccafd726fd62f8c5e42c376db4e2d3',1898856000000,'postgres','cancel-line','注文-3','RUG',NULL,NULL,NULL,replace('POSTGRES\n注文-3\nRUG','\n',char(10)),NULL);
INSERT INTO history VALUES(35,'a35df2f3c49bd98b14ef171ebc9a12e4',1898856000000,'postgres','cancel-order','D',NULL,NULL,NULL,NULL,replace('POSTGRES\nD','\n',char(10)),NULL);
INSERT INTO history VALUES(36,'1008c635abbd400e4887d6442ef8058d',1898856000000,'postgres','change-order','A',NULL,NULL,NULL,NULL,replace('POSTGRES\nA','\n',char(10)),NULL);
INSERT INTO history VALUES(37,'ffa9c8e32feb7e0154ccb5a85ecaa2d4',1898856000000,'postgres','rename-order','B',NULL,NULL,NULL,'B-2',replace('POSTGRES\nB\n\nB-2','\n',char(10)),NULL);
INSERT INTO history VALUES(38,'c9b4234396a14f6d5a8e65b2567ce0b3',1898856000000,'postgres','rename-order','B-2',NULL,NULL,NULL,'B',replace('POSTGRES\nB-2\n\nB','\n',char(10)),NULL);
INSERT INTO history VALUES(39,'8294b6f811e4f533b7da455eba36c4d0',1898856000000,'postgres','settings',NULL,NULL,NULL,NULL,NULL,'POSTGRES',NULL);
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
, allocation_rule SMALLINT CHECK (allocation_rule IN (0, 1)), shelf_life_days INTEGER NOT NULL DEFAULT 0
    CHECK (shelf_life_days BETWEEN 0 AND 3650));
INSERT INTO products VALUES(1,'CHAIR','CHAIR','CHAIR','Oak chair','OAK CHAIR',0,NULL,25,4,4,38,5,0,4,0,0,NULL,0);
INSERT INTO products VALUES(2,'007','17	2','007',NULL,NULL,0,NULL,14,3,4,35,5,2,0,6,1,NULL,0);
INSERT INTO products VALUES(3,'LAMPE-é','LAMPE-é','Lampe-É','Desk lamp','DESK LAMP',1,50,7,3,3,23,12,0,10,0,0,NULL,0);
INSERT INTO products VALUES(5,'RUG','RUG','RUG','Rug','RUG',0,NULL,2,1,2,34,0,0,0,0,0,NULL,0);
CREATE TABLE barcodes (
    barcode_key  TEXT NOT NULL PRIMARY KEY,
    barcode      TEXT NOT NULL,
    product_id   BIGINT NOT NULL REFERENCES products (id)
) WITHOUT ROWID;
INSERT INTO barcodes VALUES('09520000004569','09520000004569',3);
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
    imported_location   TEXT, sort_key TEXT NOT NULL DEFAULT '', shipment_sort_key TEXT NOT NULL DEFAULT '',
    PRIMARY KEY (product_id, number),
    CONSTRAINT never_oversold CHECK (allocated + dispatched <= quantity)
) WITHOUT ROWID;
INSERT INTO batches VALUES(1,1,1,'TEN','ten','TEN','ten',10,0,10,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,'TEN','TEN');
INSERT INTO batches VALUES(1,2,0,'SIX','six','SIX','six',5,4,0,NULL,NULL,NULL,'C-10','C-10',NULL,2,NULL,NULL,NULL,NULL,NULL,NULL,'SIX','SIX');
INSERT INTO batches VALUES(1,3,1,'SH-2','SH-2','SH-2','SH-2',0,0,0,'2130-03-08',NULL,NULL,NULL,NULL,NULL,3,'SH-2',3,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12');
INSERT INTO batches VALUES(2,1,0,'SH-2','SH-2','SH-2','SH-2',5,0,0,NULL,NULL,NULL,'B-1','B-1',NULL,1,'SH-2',9,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12');
INSERT INTO batches VALUES(2,2,0,'SH-2/2','SH-2/2','SH-2/2','SH-2/2',2,0,0,'2130-03-12',NULL,NULL,NULL,NULL,'recall',0,NULL,NULL,NULL,NULL,NULL,NULL,'SH-12/12','SH-12/12');
INSERT INTO batches VALUES(3,1,0,'SH-1','SH-1','SH-1','SH-1',8,8,0,NULL,'2130-03-28','K9','A-2',replace('K9\nA-2','\n',char(10)),NULL,1,'SH-1',8,'2130-03-04','2130-03-28','K9','A-2','SH-11','SH-11');
INSERT INTO batches VALUES(3,2,0,'SH-1/2','SH-1/2','SH-1','SH-1',4,2,0,NULL,'2130-03-29','L1',NULL,'L1',NULL,1,'SH-1',4,'2130-03-04','2130-03-29','L1',NULL,'SH-11/12','SH-11');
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
INSERT INTO lines VALUES(1,0,1,0,'A','A',4,1,2,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO lines VALUES(1,1,2,0,'B','B',10,3,1,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO lines VALUES(1,1,3,0,'D','D',2,4,NULL,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO lines VALUES(2,0,2,0,'注文-3','注文-3',6,0,NULL,0,0,'O''Neil & "Sons"','O''NEIL & "SONS"','2130-03-09',1,6,'O''Neil & "Sons"','2130-03-09',1);
INSERT INTO lines VALUES(2,1,3,0,'D','D',2,4,NULL,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO lines VALUES(3,0,2,0,'注文-3','注文-3',8,2,1,0,0,'O''Neil & "Sons"','O''NEIL & "SONS"','2130-03-09',1,10,'O''Neil & "Sons"','2130-03-09',1);
INSERT INTO lines VALUES(3,0,2,1,'注文-3','注文-3',2,2,2,0,0,'O''Neil & "Sons"','O''NEIL & "SONS"','2130-03-09',1,10,'O''Neil & "Sons"','2130-03-09',1);
INSERT INTO lines VALUES(5,1,1,0,'注文-3','注文-3',1,4,NULL,0,0,'O''Neil & "Sons"','O''NEIL & "SONS"','2130-03-09',1,1,'O''Neil & "Sons"','2130-03-09',1);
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
    next_line_after  BIGINT NOT NULL, allocation_rule SMALLINT, shelf_life_days INTEGER NOT NULL DEFAULT 0,
    PRIMARY KEY (entry_id, product_id)
) WITHOUT ROWID;
INSERT INTO product_changes VALUES(1,1,'CHAIR',NULL,0,NULL,0,1,1,NULL,NULL,1,NULL,0);
INSERT INTO product_changes VALUES(2,1,'CHAIR','Oak chair',0,NULL,1,2,1,NULL,1,1,NULL,0);
INSERT INTO product_changes VALUES(3,1,'CHAIR','Oak chair',0,NULL,2,3,1,NULL,2,2,NULL,0);
INSERT INTO product_changes VALUES(4,1,'CHAIR','Oak chair',0,NULL,3,3,2,NULL,3,3,NULL,0);
INSERT INTO product_changes VALUES(5,1,'CHAIR','Oak chair',0,NULL,4,3,3,NULL,4,3,NULL,0);
INSERT INTO product_changes VALUES(6,1,'CHAIR','Oak chair',0,NULL,5,3,3,NULL,5,3,NULL,0);
INSERT INTO product_changes VALUES(7,1,'CHAIR','Oak chair',0,NULL,6,3,3,NULL,4,3,NULL,0);
INSERT INTO product_changes VALUES(8,1,'CHAIR','Oak chair',0,NULL,7,3,3,NULL,7,3,NULL,0);
INSERT INTO product_changes VALUES(8,2,'007',NULL,0,NULL,0,1,1,NULL,NULL,1,NULL,0);
INSERT INTO product_changes VALUES(8,3,'Lampe-É',NULL,0,NULL,0,1,1,NULL,NULL,1,NULL,0);
INSERT INTO product_changes VALUES(9,3,'Lampe-É','Desk lamp',0,NULL,1,3,1,NULL,8,1,NULL,0);
INSERT INTO product_changes VALUES(10,2,'007',NULL,0,NULL,1,2,1,NULL,8,2,NULL,0);
INSERT INTO product_changes VALUES(10,3,'Lampe-É','Desk lamp',1,50,2,3,1,replace('09520000004569\n','\n',char(10)),9,2,NULL,0);
INSERT INTO product_changes VALUES(10,4,'RUG',NULL,0,NULL,0,1,1,NULL,NULL,2,NULL,0);
INSERT INTO product_changes VALUES(11,2,'007',NULL,0,NULL,2,2,2,NULL,10,2,NULL,0);
INSERT INTO product_changes VALUES(11,3,'Lampe-É','Desk lamp',1,50,3,3,2,replace('09520000004569\n','\n',char(10)),10,2,NULL,0);
INSERT INTO product_changes VALUES(11,4,'RUG','Rug',0,NULL,1,1,2,NULL,10,2,NULL,0);
INSERT INTO product_changes VALUES(12,2,'007',NULL,0,NULL,3,2,2,NULL,8,3,NULL,0);
INSERT INTO product_changes VALUES(12,3,'Lampe-É','Desk lamp',1,50,4,3,2,replace('09520000004569\n','\n',char(10)),9,3,NULL,0);
INSERT INTO product_changes VALUES(12,5,'RUG',NULL,0,NULL,0,1,1,NULL,NULL,2,NULL,0);
INSERT INTO product_changes VALUES(13,1,'CHAIR','Oak chair',0,NULL,8,4,3,NULL,8,4,NULL,0);
INSERT INTO product_changes VALUES(13,2,'007',NULL,0,NULL,4,2,3,NULL,12,4,NULL,0);
INSERT INTO product_changes VALUES(14,1,'CHAIR','Oak chair',0,NULL,9,4,4,NULL,13,4,NULL,0);
INSERT INTO product_changes VALUES(14,2,'007',NULL,0,NULL,5,2,4,NULL,13,4,NULL,0);
INSERT INTO product_changes VALUES(15,1,'CHAIR','Oak chair',0,NULL,10,4,4,NULL,14,4,NULL,0);
INSERT INTO product_changes VALUES(15,2,'007',NULL,0,NULL,6,2,4,NULL,14,4,NULL,0);
INSERT INTO product_changes VALUES(16,2,'007',NULL,0,NULL,7,2,4,NULL,15,4,NULL,0);
INSERT INTO product_changes VALUES(17,1,'CHAIR','Oak chair',0,NULL,11,4,4,NULL,15,4,NULL,0);
INSERT INTO product_changes VALUES(18,1,'CHAIR','Oak chair',0,NULL,12,4,4,NULL,17,4,NULL,0);
INSERT INTO product_changes VALUES(19,1,'CHAIR','Oak chair',0,NULL,13,4,4,NULL,18,4,NULL,0);
INSERT INTO product_changes VALUES(20,2,'007',NULL,0,NULL,8,2,4,NULL,16,4,NULL,0);
INSERT INTO product_changes VALUES(21,3,'Lampe-É','Desk lamp',1,50,5,3,3,replace('09520000004569\n','\n',char(10)),12,3,NULL,0);
INSERT INTO product_changes VALUES(22,2,'007',NULL,0,NULL,9,2,4,NULL,20,4,NULL,0);
INSERT INTO product_changes VALUES(23,1,'CHAIR','Oak chair',0,NULL,14,4,4,NULL,19,4,NULL,0);
INSERT INTO product_changes VALUES(23,3,'Lampe-É','Desk lamp',1,50,6,3,3,replace('09520000004569\n','\n',char(10)),21,3,NULL,0);
INSERT INTO product_changes VALUES(24,1,'CHAIR','Oak chair',0,NULL,15,4,4,NULL,23,4,NULL,0);
INSERT INTO product_changes VALUES(25,1,'CHAIR','Oak chair',0,NULL,16,4,4,NULL,24,4,NULL,0);
INSERT INTO product_changes VALUES(26,1,'CHAIR','Oak chair',0,NULL,17,4,4,NULL,25,4,NULL,0);
INSERT INTO product_changes VALUES(27,1,'CHAIR','Oak chair',0,NULL,18,4,4,NULL,24,4,NULL,0);
INSERT INTO product_changes VALUES(28,1,'CHAIR','Oak chair',0,NULL,19,4,4,NULL,27,4,NULL,0);
INSERT INTO product_changes VALUES(29,1,'CHAIR','Oak chair',0,NULL,20,4,4,NULL,28,4,NULL,0);
INSERT INTO product_changes VALUES(30,2,'007',NULL,0,NULL,10,3,4,NULL,22,4,NULL,0);
INSERT INTO product_changes VALUES(31,2,'007',NULL,0,NULL,11,3,4,NULL,30,4,NULL,0);
INSERT INTO product_changes VALUES(32,2,'007',NULL,0,NULL,12,3,4,NULL,31,4,NULL,0);
INSERT INTO product_changes VALUES(33,1,'CHAIR','Oak chair',0,NULL,21,4,4,NULL,29,4,NULL,0);
INSERT INTO product_changes VALUES(34,5,'RUG','Rug',0,NULL,1,1,2,NULL,12,2,NULL,0);
INSERT INTO product_changes VALUES(35,1,'CHAIR','Oak chair',0,NULL,22,4,4,NULL,33,4,NULL,0);
INSERT INTO product_changes VALUES(35,2,'007',NULL,0,NULL,13,3,4,NULL,32,4,NULL,0);
INSERT INTO product_changes VALUES(37,1,'CHAIR','Oak chair',0,NULL,23,4,4,NULL,35,4,NULL,0);
INSERT INTO product_changes VALUES(38,1,'CHAIR','Oak chair',0,NULL,24,4,4,NULL,37,4,NULL,0);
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
INSERT INTO moves VALUES(3,1,0,0,'A','A',6,NULL,'ten');
INSERT INTO moves VALUES(4,1,0,0,'B','B',10,NULL,NULL);
INSERT INTO moves VALUES(5,1,0,1,'A','A',6,'ten','six');
INSERT INTO moves VALUES(5,1,1,1,'B','B',10,NULL,'ten');
INSERT INTO moves VALUES(6,1,0,1,'A','A',6,'six','ten');
INSERT INTO moves VALUES(6,1,1,1,'B','B',10,'ten',NULL);
INSERT INTO moves VALUES(7,1,0,1,'A','A',6,'ten','six');
INSERT INTO moves VALUES(7,1,1,1,'B','B',10,NULL,'ten');
INSERT INTO moves VALUES(13,1,0,0,'D','D',2,NULL,'SH-2');
INSERT INTO moves VALUES(13,2,0,0,'D','D',2,NULL,'SH-2');
INSERT INTO moves VALUES(16,2,0,1,'D','D',2,'SH-2',NULL);
INSERT INTO moves VALUES(18,1,0,1,'D','D',2,'SH-2','six');
INSERT INTO moves VALUES(19,1,0,1,'D','D',2,'six','SH-2');
INSERT INTO moves VALUES(20,2,0,1,'注文-3','注文-3',6,'SH-2',NULL);
INSERT INTO moves VALUES(20,2,1,1,'D','D',2,NULL,'SH-2');
INSERT INTO moves VALUES(25,1,0,3,'B','B',10,'ten',NULL);
INSERT INTO moves VALUES(26,1,0,1,'B','B',10,NULL,'ten');
INSERT INTO moves VALUES(27,1,0,3,'B','B',10,'ten',NULL);
INSERT INTO moves VALUES(30,2,0,1,'D','D',2,'SH-2','SH-2/2');
INSERT INTO moves VALUES(32,2,0,1,'D','D',2,'SH-2/2','SH-2');
INSERT INTO moves VALUES(33,1,0,1,'D','D',2,'SH-2',NULL);
INSERT INTO moves VALUES(34,5,0,2,'注文-3','注文-3',1,NULL,NULL);
INSERT INTO moves VALUES(35,1,0,2,'D','D',2,NULL,NULL);
INSERT INTO moves VALUES(35,2,0,2,'D','D',2,'SH-2',NULL);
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
INSERT INTO delays VALUES(6,1,'B','B',NULL,NULL,10,NULL,0,NULL,3,NULL);
INSERT INTO delays VALUES(15,1,'D','D','Birch','BIRCH',2,'2130-03-20',2,'2130-03-06',2,'2130-03-08');
INSERT INTO delays VALUES(15,2,'D','D','Birch','BIRCH',2,'2130-03-20',2,'2130-03-06',2,'2130-03-08');
INSERT INTO delays VALUES(15,2,'注文-3','注文-3','O''Neil & "Sons"','O''NEIL & "SONS"',6,'2130-03-09',2,'2130-03-06',2,'2130-03-08');
INSERT INTO delays VALUES(16,2,'D','D','Birch','BIRCH',2,'2130-03-20',2,'2130-03-08',3,NULL);
INSERT INTO delays VALUES(19,1,'D','D','Birch','BIRCH',2,'2130-03-20',0,NULL,2,'2130-03-08');
INSERT INTO delays VALUES(20,2,'注文-3','注文-3','O''Neil & "Sons"','O''NEIL & "SONS"',6,'2130-03-09',2,'2130-03-08',3,NULL);
INSERT INTO delays VALUES(30,2,'D','D','Birch','BIRCH',2,'2130-03-20',0,NULL,2,'2130-03-12');
INSERT INTO delays VALUES(33,1,'D','D','Birch','BIRCH',2,'2130-03-20',2,'2130-03-08',3,NULL);
CREATE TABLE stock_changes (
    entry_id      BIGINT NOT NULL,
    product_id    BIGINT NOT NULL,
    batch_number  INTEGER NOT NULL,
    reference     TEXT NOT NULL,
    quantity      BIGINT NOT NULL,
    dispatched    BIGINT NOT NULL,
    PRIMARY KEY (entry_id, product_id, batch_number)
) WITHOUT ROWID;
INSERT INTO stock_changes VALUES(1,1,1,'ten',10,0);
INSERT INTO stock_changes VALUES(2,1,2,'six',6,0);
INSERT INTO stock_changes VALUES(8,1,3,'SH-2',3,0);
INSERT INTO stock_changes VALUES(8,2,1,'SH-2',9,0);
INSERT INTO stock_changes VALUES(8,3,1,'SH-1',8,0);
INSERT INTO stock_changes VALUES(8,3,2,'SH-1/2',4,0);
INSERT INTO stock_changes VALUES(16,2,1,'SH-2',-2,0);
INSERT INTO stock_changes VALUES(22,2,1,'SH-2',-2,0);
INSERT INTO stock_changes VALUES(22,2,2,'SH-2/2',2,0);
INSERT INTO stock_changes VALUES(25,1,1,'ten',0,10);
INSERT INTO stock_changes VALUES(26,1,1,'ten',0,-10);
INSERT INTO stock_changes VALUES(27,1,1,'ten',0,10);
INSERT INTO stock_changes VALUES(28,1,2,'six',-1,0);
INSERT INTO stock_changes VALUES(33,1,3,'SH-2',-3,0);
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
, sort_key TEXT, shipment_sort_key TEXT);
INSERT INTO replaced_batches VALUES(15,2,1,0,'SH-2','SH-2','SH-2','SH-2',9,8,0,'2130-03-06',NULL,NULL,NULL,NULL,NULL,0,'SH-2',9,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12');
INSERT INTO replaced_batches VALUES(15,1,3,0,'SH-2','SH-2','SH-2','SH-2',3,2,0,'2130-03-06',NULL,NULL,NULL,NULL,NULL,0,'SH-2',3,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12');
INSERT INTO replaced_batches VALUES(16,2,1,0,'SH-2','SH-2','SH-2','SH-2',9,8,0,'2130-03-08',NULL,NULL,NULL,NULL,NULL,0,'SH-2',9,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12');
INSERT INTO replaced_batches VALUES(21,3,1,0,'SH-1','SH-1','SH-1','SH-1',8,8,0,'2130-03-04','2130-03-28','K9','A-2',replace('K9\nA-2','\n',char(10)),NULL,0,'SH-1',8,'2130-03-04','2130-03-28','K9','A-2','SH-11','SH-11');
INSERT INTO replaced_batches VALUES(21,3,2,0,'SH-1/2','SH-1/2','SH-1','SH-1',4,2,0,'2130-03-04','2130-03-29','L1',NULL,'L1',NULL,0,'SH-1',4,'2130-03-04','2130-03-29','L1',NULL,'SH-11/12','SH-11');
INSERT INTO replaced_batches VALUES(22,2,1,0,'SH-2','SH-2','SH-2','SH-2',7,2,0,'2130-03-08',NULL,NULL,NULL,NULL,NULL,0,'SH-2',9,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12');
INSERT INTO replaced_batches VALUES(25,1,1,0,'TEN','ten','TEN','ten',10,10,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,'TEN','TEN');
INSERT INTO replaced_batches VALUES(26,1,1,1,'TEN','ten','TEN','ten',10,0,10,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,'TEN','TEN');
INSERT INTO replaced_batches VALUES(27,1,1,0,'TEN','ten','TEN','ten',10,10,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,'TEN','TEN');
INSERT INTO replaced_batches VALUES(28,1,2,0,'SIX','six','SIX','six',6,4,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,'SIX','SIX');
INSERT INTO replaced_batches VALUES(29,1,2,0,'SIX','six','SIX','six',5,4,0,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,NULL,NULL,NULL,NULL,'SIX','SIX');
INSERT INTO replaced_batches VALUES(30,2,1,0,'SH-2','SH-2','SH-2','SH-2',5,2,0,NULL,NULL,NULL,'B-1','B-1',NULL,1,'SH-2',9,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12');
INSERT INTO replaced_batches VALUES(31,2,1,0,'SH-2','SH-2','SH-2','SH-2',5,0,0,NULL,NULL,NULL,'B-1','B-1','damp',1,'SH-2',9,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12');
INSERT INTO replaced_batches VALUES(32,2,2,0,'SH-2/2','SH-2/2','SH-2/2','SH-2/2',2,2,0,'2130-03-12',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,'SH-12/12','SH-12/12');
INSERT INTO replaced_batches VALUES(33,1,3,0,'SH-2','SH-2','SH-2','SH-2',3,2,0,'2130-03-08',NULL,NULL,NULL,NULL,NULL,0,'SH-2',3,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12');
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
INSERT INTO replaced_lines VALUES(5,1,0,1,0,'A','A',6,1,1,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(5,1,0,2,0,'B','B',10,0,NULL,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(7,1,0,1,0,'A','A',6,1,1,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(7,1,0,2,0,'B','B',10,0,NULL,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(14,2,0,3,0,'D','D',2,1,1,0,0,'Birch','BIRCH',NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(14,1,0,3,0,'D','D',2,1,3,0,0,'Birch','BIRCH',NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(16,2,0,3,0,'D','D',2,1,1,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(17,1,0,1,0,'A','A',6,1,2,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(18,1,0,3,0,'D','D',2,1,3,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(19,1,0,3,0,'D','D',2,1,2,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(20,2,0,2,0,'注文-3','注文-3',6,1,1,0,0,'O''Neil & "Sons"','O''NEIL & "SONS"','2130-03-09',1,6,'O''Neil & "Sons"','2130-03-09',1);
INSERT INTO replaced_lines VALUES(20,2,0,3,0,'D','D',2,0,NULL,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(23,1,0,1,0,'A','A',4,1,2,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(23,3,0,2,0,'注文-3','注文-3',8,1,1,0,0,'O''Neil & "Sons"','O''NEIL & "SONS"','2130-03-09',1,10,'O''Neil & "Sons"','2130-03-09',1);
INSERT INTO replaced_lines VALUES(23,3,0,2,1,'注文-3','注文-3',2,1,2,0,0,'O''Neil & "Sons"','O''NEIL & "SONS"','2130-03-09',1,10,'O''Neil & "Sons"','2130-03-09',1);
INSERT INTO replaced_lines VALUES(24,1,0,1,0,'A','A',4,2,2,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(25,1,0,2,0,'B','B',10,1,1,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(27,1,0,2,0,'B','B',10,1,1,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(30,2,0,3,0,'D','D',2,1,1,1,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(32,2,0,3,0,'D','D',2,1,2,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(33,1,0,3,0,'D','D',2,1,3,1,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(34,5,0,1,0,'注文-3','注文-3',1,0,NULL,0,0,'O''Neil & "Sons"','O''NEIL & "SONS"','2130-03-09',1,1,'O''Neil & "Sons"','2130-03-09',1);
INSERT INTO replaced_lines VALUES(35,2,0,3,0,'D','D',2,1,1,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(35,1,0,3,0,'D','D',2,0,NULL,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(37,1,1,2,0,'B','B',10,3,1,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(38,1,1,2,0,'B-2','B-2',10,3,1,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
CREATE TABLE import_profiles (
    profile_key  TEXT NOT NULL PRIMARY KEY,
    name      TEXT NOT NULL,
    settings  TEXT NOT NULL   
) WITHOUT ROWID;
INSERT INTO import_profiles VALUES('SUPPLIER','Supplier','{"columns":{},"dateOrder":null,"decimalMark":null,"encoding":"","headers":["qty","sku"],"inWarehouse":false,"kind":"shipments","sheet":""}');
CREATE TABLE orders (
    serial              INTEGER PRIMARY KEY AUTOINCREMENT,
    order_key           TEXT NOT NULL,
    sort_key            TEXT NOT NULL,    
    order_id            TEXT NOT NULL,
    version             BIGINT NOT NULL,
    stems_from          BIGINT,            
    entered_ms          BIGINT NOT NULL,
    customer            TEXT,
    customer_key        TEXT,
    needed_by           TEXT,
    urgent              SMALLINT NOT NULL,
    imported_customer   TEXT,
    imported_needed_by  TEXT,
    imported_urgent     SMALLINT NOT NULL,
    ship_to             TEXT,
    phone               TEXT,
    mail                TEXT,
    note                TEXT
);
INSERT INTO orders VALUES(1,'A','A','A',2,36,1898856000000,NULL,NULL,NULL,0,NULL,NULL,0,replace('1 Rue Haute\nLyon','\n',char(10)),'04 00',NULL,'Ring twice');
INSERT INTO orders VALUES(2,'B','B','B',5,38,1898856000000,NULL,NULL,NULL,0,NULL,NULL,0,NULL,NULL,NULL,NULL);
INSERT INTO orders VALUES(4,'注文-3','注文-13','注文-3',1,NULL,1898856000000,'O''Neil & "Sons"','O''NEIL & "SONS"','2130-03-09',1,'O''Neil & "Sons"','2130-03-09',1,NULL,NULL,NULL,NULL);
INSERT INTO orders VALUES(5,'D','D','D',3,NULL,1898856000000,'Birch','BIRCH','2130-03-20',0,NULL,NULL,0,NULL,NULL,NULL,NULL);
CREATE TABLE replaced_orders (
    entry_id        BIGINT NOT NULL REFERENCES history (id),
    order_serial    BIGINT NOT NULL,
    order_key       TEXT NOT NULL,
    order_id        TEXT NOT NULL,
    order_id_after  TEXT NOT NULL,
    stemmed_from    BIGINT,
    ship_to         TEXT,
    phone           TEXT,
    mail            TEXT,
    note            TEXT,
    PRIMARY KEY (entry_id, order_serial)
) WITHOUT ROWID;
INSERT INTO replaced_orders VALUES(36,1,'A','A','A',NULL,NULL,NULL,NULL,NULL);
INSERT INTO replaced_orders VALUES(37,2,'B','B','B-2',NULL,NULL,NULL,NULL,NULL);
INSERT INTO replaced_orders VALUES(38,2,'B-2','B-2','B',37,NULL,NULL,NULL,NULL);
CREATE TABLE dispatches (
    number        INTEGER PRIMARY KEY AUTOINCREMENT,
    entry_id      BIGINT NOT NULL REFERENCES history (id),
    at_ms         BIGINT NOT NULL,
    order_serial  BIGINT NOT NULL,
    order_key     TEXT NOT NULL,
    sort_key      TEXT NOT NULL,   
    order_id      TEXT NOT NULL,
    customer      TEXT,
    customer_key  TEXT,
    ship_to       TEXT,
    phone         TEXT,
    mail          TEXT,
    note          TEXT,
    carrier       TEXT,
    tracking      TEXT,
    search_key    TEXT             
);
INSERT INTO dispatches VALUES(1,25,1898856000000,2,'B','B','B',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO dispatches VALUES(2,27,1898856000000,2,'B','B','B',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE dispatch_items (
    dispatch_number  BIGINT NOT NULL REFERENCES dispatches (number),
    position         INTEGER NOT NULL,
    entry_id         BIGINT NOT NULL,
    product_id       BIGINT NOT NULL,
    sku              TEXT NOT NULL,
    name             TEXT,
    quantity         BIGINT NOT NULL CHECK (quantity > 0),
    batch_number     INTEGER NOT NULL,
    reference        TEXT NOT NULL,
    lot              TEXT,
    expiry           TEXT,
    PRIMARY KEY (dispatch_number, position)
) WITHOUT ROWID;
INSERT INTO dispatch_items VALUES(1,0,25,1,'CHAIR','Oak chair',10,1,'ten',NULL,NULL);
INSERT INTO dispatch_items VALUES(2,0,27,1,'CHAIR','Oak chair',10,1,'ten',NULL,NULL);
CREATE TABLE movements (
    product_id     BIGINT NOT NULL,
    version        BIGINT NOT NULL,     
    position       INTEGER NOT NULL,
    entry_id       BIGINT,              
    at_ms          BIGINT NOT NULL,
    batch_number   INTEGER NOT NULL,
    reference      TEXT NOT NULL,
     
    from_kind      SMALLINT NOT NULL,
    from_location  TEXT,
    to_kind        SMALLINT NOT NULL,
    to_location    TEXT,
    quantity       BIGINT NOT NULL CHECK (quantity >= 0),
     
    reason         SMALLINT NOT NULL,
    document       TEXT,
    expected       BIGINT,
    balance        BIGINT NOT NULL,     
    PRIMARY KEY (product_id, version, position)
) WITHOUT ROWID;
INSERT INTO movements VALUES(1,1,0,1,1898856000000,1,'ten',1,NULL,0,NULL,10,1,'ten',NULL,10);
INSERT INTO movements VALUES(1,2,0,2,1898856000000,2,'six',1,NULL,0,NULL,6,1,'six',NULL,16);
INSERT INTO movements VALUES(1,17,0,25,1898856000000,1,'ten',0,NULL,2,NULL,10,3,'B',NULL,6);
INSERT INTO movements VALUES(1,18,0,26,1898856000000,1,'ten',2,NULL,0,NULL,10,3,'B',NULL,16);
INSERT INTO movements VALUES(1,19,0,27,1898856000000,1,'ten',0,NULL,2,NULL,10,3,'B',NULL,6);
INSERT INTO movements VALUES(1,20,0,28,1898856000000,2,'six',0,NULL,3,NULL,1,4,NULL,6,5);
INSERT INTO movements VALUES(1,21,0,29,1898856000000,2,'six',0,NULL,0,'C-10',5,2,NULL,NULL,5);
INSERT INTO movements VALUES(2,10,0,22,1898856000000,1,'SH-2',1,NULL,0,'B-1',5,1,'SH-2',7,5);
INSERT INTO movements VALUES(3,6,0,21,1898856000000,1,'SH-1',1,NULL,0,'A-2',8,1,'SH-1',8,8);
INSERT INTO movements VALUES(3,6,1,21,1898856000000,2,'SH-1/2',1,NULL,0,NULL,4,1,'SH-1',4,12);
CREATE TABLE settings (
    only_row    SMALLINT NOT NULL PRIMARY KEY CHECK (only_row = 1),
    version     BIGINT NOT NULL,
    stems_from  BIGINT,
    name        TEXT,
    address     TEXT,
    time_zone   TEXT
, allocation_rule SMALLINT NOT NULL DEFAULT 0
    CHECK (allocation_rule IN (0, 1)), margin_days INTEGER NOT NULL DEFAULT 2
    CHECK (margin_days BETWEEN 0 AND 3650));
INSERT INTO settings VALUES(1,1,39,'Oak & Co',replace('2 Mill Lane\nLeeds','\n',char(10)),'UTC',0,2);
CREATE TABLE replaced_settings (
    entry_id    BIGINT NOT NULL PRIMARY KEY REFERENCES history (id),
    version     BIGINT NOT NULL,
    stems_from  BIGINT,
    name        TEXT,
    address     TEXT,
    time_zone   TEXT
, allocation_rule SMALLINT NOT NULL DEFAULT 0, margin_days INTEGER NOT NULL DEFAULT 2);
INSERT INTO replaced_settings VALUES(39,0,NULL,NULL,NULL,NULL,0,2);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('orders',5);
INSERT INTO sqlite_sequence VALUES('dispatches',2);
INSERT INTO sqlite_sequence VALUES('history',39);
INSERT INTO sqlite_sequence VALUES('products',5);
CREATE INDEX barcodes_by_product ON barcodes (product_id);
CREATE UNIQUE INDEX batches_by_reference ON batches (reference_key, product_id);
CREATE INDEX batches_further ON batches (shipment_key) WHERE shipment_key <> reference_key;
CREATE INDEX batches_unfinished ON batches (product_id, number, finished) WHERE finished = 0;
CREATE INDEX batches_expiring ON batches (expiry) WHERE finished = 0 AND expiry IS NOT NULL;
CREATE UNIQUE INDEX lines_by_order ON lines (order_key, product_id, part);
CREATE INDEX lines_disturbed ON lines (order_key) WHERE pick_disturbed = 1;
CREATE INDEX lines_needed ON lines (needed_by) WHERE finished = 0 AND needed_by IS NOT NULL;
CREATE INDEX product_changes_by_line ON product_changes (product_id, next_line_after);
CREATE INDEX moves_by_line ON moves (order_key, product_id);
CREATE INDEX replaced_batches_by_entry ON replaced_batches (entry_id);
CREATE INDEX replaced_orders_by_order ON replaced_orders (order_serial);
CREATE INDEX dispatches_by_order ON dispatches (order_serial);
CREATE INDEX dispatches_by_time ON dispatches (at_ms, number);
CREATE UNIQUE INDEX orders_by_key ON orders (order_key);
CREATE INDEX orders_by_sort_key ON orders (sort_key);
CREATE INDEX batches_due ON batches (eta, shipment_sort_key, finished)
    WHERE finished = 0 AND eta IS NOT NULL;
CREATE INDEX replaced_lines_by_entry ON replaced_lines (entry_id, product_id, number);
COMMIT;
PRAGMA application_id = 1097625460;
PRAGMA user_version = 2;
