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
INSERT INTO history VALUES(1,'5e72d332b0a7213ab2b01e5acb580432',1898856000000,'postgres','add-batch','ten','CHAIR',10,NULL,NULL,replace('POSTGRES\nTEN\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(2,'fa159b18c9d29e5943cd42bb0040228c',1898856000000,'postgres','add-batch','six','CHAIR',6,NULL,NULL,replace('POSTGRES\nSIX\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(3,'7f05abcb2914ba6e6a7de40b5ebdfb6b',1898856000000,'postgres','allocate','A','CHAIR',6,NULL,NULL,replace('POSTGRES\nA\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(4,'23831d6cedf9d1d3c2e72217fbe2cd5b',1898856000000,'postgres','allocate','B','CHAIR',10,NULL,NULL,replace('POSTGRES\nB\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(5,'db05ca047c4a551974ccca8a257d6dba',1898856000000,'postgres','rebalance',NULL,'CHAIR',NULL,NULL,NULL,replace('POSTGRES\n\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(6,'b7882bf3cd59f7e0daed2cae2aa16170',1898856000000,'postgres','import-shipments','shipments.csv',NULL,NULL,NULL,NULL,replace('POSTGRES\nSHIPMENTS.CSV','\n',char(10)),NULL);
INSERT INTO history VALUES(7,'232ecf7ecf4aaf9522bed51a1a022277',1898856000000,'postgres','change-product',NULL,'Lampe-É',NULL,NULL,NULL,replace('POSTGRES\n\nLAMPE-é','\n',char(10)),NULL);
INSERT INTO history VALUES(8,'f69374032df9a52ea52641c55ade06d6',1898856000000,'postgres','import-orders','orders.csv',NULL,NULL,NULL,NULL,replace('POSTGRES\nORDERS.CSV','\n',char(10)),NULL);
INSERT INTO history VALUES(9,'f5ad1a43ed2a5d71495babae69e4eb97',1898856000000,'postgres','undo','orders.csv',NULL,NULL,NULL,'import-orders',replace('POSTGRES\nORDERS.CSV\n\nIMPORT-ORDERS','\n',char(10)),8);
INSERT INTO history VALUES(10,'00a7caad3e587b8a5cd8c92019020ca7',1898856000000,'postgres','import-orders','orders.csv',NULL,NULL,NULL,NULL,replace('POSTGRES\nORDERS.CSV','\n',char(10)),NULL);
INSERT INTO history VALUES(11,'78a65a40fe10f6c2a88ba78d6e266740',1898856000000,'postgres','enter-order','D',NULL,NULL,NULL,NULL,replace('POSTGRES\nD','\n',char(10)),NULL);
INSERT INTO history VALUES(12,'17c9cecd88d61c2afcfac07dffa55a37',1898856000000,'postgres','change-order','D',NULL,NULL,NULL,NULL,replace('POSTGRES\nD','\n',char(10)),NULL);
INSERT INTO history VALUES(13,'d6ed5db645102ab4f6820e1ca7be204c',1898856000000,'postgres','move-shipment','SH-2',NULL,NULL,'2130-03-08',NULL,replace('POSTGRES\nSH-2','\n',char(10)),NULL);
INSERT INTO history VALUES(14,'fcad34fe04bbd5cad1eb4f8d773b043c',1898856000000,'postgres','change-batch','SH-2','007',7,NULL,NULL,replace('POSTGRES\nSH-2\n007','\n',char(10)),NULL);
INSERT INTO history VALUES(15,'bebf7ab40a20caa148335ca532a076e9',1898856000000,'postgres','amend-line','A','CHAIR',4,NULL,NULL,replace('POSTGRES\nA\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(16,'092048c2bfe48825d6b1700200b54939',1898856000000,'postgres','reallocate','D','CHAIR',NULL,NULL,NULL,replace('POSTGRES\nD\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(17,'58b08567a799d4b4f201433f86d663aa',1898856000000,'postgres','place-line','D','CHAIR',NULL,NULL,'SH-2',replace('POSTGRES\nD\nCHAIR\nSH-2','\n',char(10)),NULL);
INSERT INTO history VALUES(18,'68d848fa5eec5220e1c068405fd19f08',1898856000000,'postgres','take-place','D','007',NULL,NULL,'注文-3',replace('POSTGRES\nD\n007\n注文-3','\n',char(10)),NULL);
INSERT INTO history VALUES(19,'83642cdb829b172274b6ccc126bb0a80',1898856000000,'postgres','receive','SH-1',NULL,NULL,NULL,NULL,replace('POSTGRES\nSH-1','\n',char(10)),NULL);
INSERT INTO history VALUES(20,'84da7a420f0f34c4886d8783437d04a1',1898856000000,'postgres','receive','SH-2','007',5,'2130-03-12',NULL,replace('POSTGRES\nSH-2\n007','\n',char(10)),NULL);
INSERT INTO history VALUES(21,'74bda08056af826a13d50971d85f50c8',1898856000000,'postgres','pick','A, 注文-3',NULL,NULL,NULL,NULL,replace('POSTGRES\nA, 注文-3','\n',char(10)),NULL);
INSERT INTO history VALUES(22,'2dc7187a7643a0b87d55b754d0b77907',1898856000000,'postgres','put-back','A',NULL,NULL,NULL,NULL,replace('POSTGRES\nA','\n',char(10)),NULL);
INSERT INTO history VALUES(23,'9fc77fa4aed48a5a70a38d61d8b79f1b',1898856000000,'postgres','dispatch','B',NULL,10,NULL,NULL,replace('POSTGRES\nB','\n',char(10)),NULL);
INSERT INTO history VALUES(24,'f4549f1395fef4f1c1e60e89422ae8e5',1898856000000,'postgres','undo','B',NULL,10,NULL,'dispatch',replace('POSTGRES\nB\n\nDISPATCH','\n',char(10)),23);
INSERT INTO history VALUES(25,'28a8a85d361bfc02fc74913fdd499a4a',1898856000000,'postgres','dispatch','B',NULL,10,NULL,NULL,replace('POSTGRES\nB','\n',char(10)),NULL);
INSERT INTO history VALUES(26,'3305cf16fbaa736485e0244b7f58dc5f',1898856000000,'postgres','count','six','CHAIR',5,NULL,'damaged',replace('POSTGRES\nSIX\nCHAIR\nDAMAGED','\n',char(10)),NULL);
INSERT INTO history VALUES(27,'5b831f8ac57b110e2b4b496a3e9609b1',1898856000000,'postgres','relocate','six','CHAIR',NULL,NULL,'C-10',replace('POSTGRES\nSIX\nCHAIR\nC-10','\n',char(10)),NULL);
INSERT INTO history VALUES(28,'9ab48800f1bd66a10bbcb4d7071988c0',1898856000000,'postgres','hold','SH-2','007',NULL,NULL,'damp',replace('POSTGRES\nSH-2\n007\nDAMP','\n',char(10)),NULL);
INSERT INTO history VALUES(29,'14af025af964880d41665b33d2c751cb',1898856000000,'postgres','release','SH-2','007',NULL,NULL,NULL,replace('POSTGRES\nSH-2\n007','\n',char(10)),NULL);
INSERT INTO history VALUES(30,'0cca4b3f985831c0d1f3302b3ef8920d',1898856000000,'postgres','hold','SH-2/2','007',NULL,NULL,'recall',replace('POSTGRES\nSH-2/2\n007\nRECALL','\n',char(10)),NULL);
INSERT INTO history VALUES(31,'048b22277b922431634e687b5308c1cf',1898856000000,'postgres','cancel-batch','SH-2','CHAIR',NULL,NULL,NULL,replace('POSTGRES\nSH-2\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(32,'fd29693dddc1291fb409ec89455458fe',1898856000000,'postgres','cancel-line','注文-3','RUG',NULL,NULL,NULL,replace('POSTGRES\n注文-3\nRUG','\n',char(10)),NULL);
INSERT INTO history VALUES(33,'bc0ccdc0f88116b018b55edb502c3f43',1898856000000,'postgres','cancel-order','D',NULL,NULL,NULL,NULL,replace('POSTGRES\nD','\n',char(10)),NULL);
INSERT INTO history VALUES(34,'845b19dfa9af3d73bb0dd2aec603e448',1898856000000,'postgres','change-order','A',NULL,NULL,NULL,NULL,replace('POSTGRES\nA','\n',char(10)),NULL);
INSERT INTO history VALUES(35,'693e8ee3f1d4f7a4196a362d6a42cf97',1898856000000,'postgres','rename-order','B',NULL,NULL,NULL,'B-2',replace('POSTGRES\nB\n\nB-2','\n',char(10)),NULL);
INSERT INTO history VALUES(36,'341f10d8b8dc55dd065b7f0617af72d1',1898856000000,'postgres','rename-order','B-2',NULL,NULL,NULL,'B',replace('POSTGRES\nB-2\n\nB','\n',char(10)),NULL);
INSERT INTO history VALUES(37,'df897b9951408d5fea38742b642b0a11',1898856000000,'postgres','settings',NULL,NULL,NULL,NULL,NULL,'POSTGRES',NULL);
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
INSERT INTO products VALUES(1,'CHAIR','CHAIR','CHAIR','Oak chair','OAK CHAIR',0,NULL,23,4,4,36,5,0,4,0,0);
INSERT INTO products VALUES(2,'007','17	2','007',NULL,NULL,0,NULL,14,3,4,33,5,2,0,6,1);
INSERT INTO products VALUES(3,'LAMPE-é','LAMPE-é','Lampe-É','Desk lamp','DESK LAMP',1,50,7,3,3,21,12,0,10,0,0);
INSERT INTO products VALUES(5,'RUG','RUG','RUG','Rug','RUG',0,NULL,2,1,2,32,0,0,0,0,0);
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
    next_line_after  BIGINT NOT NULL,
    PRIMARY KEY (entry_id, product_id)
) WITHOUT ROWID;
INSERT INTO product_changes VALUES(1,1,'CHAIR',NULL,0,NULL,0,1,1,NULL,NULL,1);
INSERT INTO product_changes VALUES(2,1,'CHAIR','Oak chair',0,NULL,1,2,1,NULL,1,1);
INSERT INTO product_changes VALUES(3,1,'CHAIR','Oak chair',0,NULL,2,3,1,NULL,2,2);
INSERT INTO product_changes VALUES(4,1,'CHAIR','Oak chair',0,NULL,3,3,2,NULL,3,3);
INSERT INTO product_changes VALUES(5,1,'CHAIR','Oak chair',0,NULL,4,3,3,NULL,4,3);
INSERT INTO product_changes VALUES(6,1,'CHAIR','Oak chair',0,NULL,5,3,3,NULL,5,3);
INSERT INTO product_changes VALUES(6,2,'007',NULL,0,NULL,0,1,1,NULL,NULL,1);
INSERT INTO product_changes VALUES(6,3,'Lampe-É',NULL,0,NULL,0,1,1,NULL,NULL,1);
INSERT INTO product_changes VALUES(7,3,'Lampe-É','Desk lamp',0,NULL,1,3,1,NULL,6,1);
INSERT INTO product_changes VALUES(8,2,'007',NULL,0,NULL,1,2,1,NULL,6,2);
INSERT INTO product_changes VALUES(8,3,'Lampe-É','Desk lamp',1,50,2,3,1,replace('09520000004569\n','\n',char(10)),7,2);
INSERT INTO product_changes VALUES(8,4,'RUG',NULL,0,NULL,0,1,1,NULL,NULL,2);
INSERT INTO product_changes VALUES(9,2,'007',NULL,0,NULL,2,2,2,NULL,8,2);
INSERT INTO product_changes VALUES(9,3,'Lampe-É','Desk lamp',1,50,3,3,2,replace('09520000004569\n','\n',char(10)),8,2);
INSERT INTO product_changes VALUES(9,4,'RUG','Rug',0,NULL,1,1,2,NULL,8,2);
INSERT INTO product_changes VALUES(10,2,'007',NULL,0,NULL,3,2,2,NULL,6,3);
INSERT INTO product_changes VALUES(10,3,'Lampe-É','Desk lamp',1,50,4,3,2,replace('09520000004569\n','\n',char(10)),7,3);
INSERT INTO product_changes VALUES(10,5,'RUG',NULL,0,NULL,0,1,1,NULL,NULL,2);
INSERT INTO product_changes VALUES(11,1,'CHAIR','Oak chair',0,NULL,6,4,3,NULL,6,4);
INSERT INTO product_changes VALUES(11,2,'007',NULL,0,NULL,4,2,3,NULL,10,4);
INSERT INTO product_changes VALUES(12,1,'CHAIR','Oak chair',0,NULL,7,4,4,NULL,11,4);
INSERT INTO product_changes VALUES(12,2,'007',NULL,0,NULL,5,2,4,NULL,11,4);
INSERT INTO product_changes VALUES(13,1,'CHAIR','Oak chair',0,NULL,8,4,4,NULL,12,4);
INSERT INTO product_changes VALUES(13,2,'007',NULL,0,NULL,6,2,4,NULL,12,4);
INSERT INTO product_changes VALUES(14,2,'007',NULL,0,NULL,7,2,4,NULL,13,4);
INSERT INTO product_changes VALUES(15,1,'CHAIR','Oak chair',0,NULL,9,4,4,NULL,13,4);
INSERT INTO product_changes VALUES(16,1,'CHAIR','Oak chair',0,NULL,10,4,4,NULL,15,4);
INSERT INTO product_changes VALUES(17,1,'CHAIR','Oak chair',0,NULL,11,4,4,NULL,16,4);
INSERT INTO product_changes VALUES(18,2,'007',NULL,0,NULL,8,2,4,NULL,14,4);
INSERT INTO product_changes VALUES(19,3,'Lampe-É','Desk lamp',1,50,5,3,3,replace('09520000004569\n','\n',char(10)),10,3);
INSERT INTO product_changes VALUES(20,2,'007',NULL,0,NULL,9,2,4,NULL,18,4);
INSERT INTO product_changes VALUES(21,1,'CHAIR','Oak chair',0,NULL,12,4,4,NULL,17,4);
INSERT INTO product_changes VALUES(21,3,'Lampe-É','Desk lamp',1,50,6,3,3,replace('09520000004569\n','\n',char(10)),19,3);
INSERT INTO product_changes VALUES(22,1,'CHAIR','Oak chair',0,NULL,13,4,4,NULL,21,4);
INSERT INTO product_changes VALUES(23,1,'CHAIR','Oak chair',0,NULL,14,4,4,NULL,22,4);
INSERT INTO product_changes VALUES(24,1,'CHAIR','Oak chair',0,NULL,15,4,4,NULL,23,4);
INSERT INTO product_changes VALUES(25,1,'CHAIR','Oak chair',0,NULL,16,4,4,NULL,22,4);
INSERT INTO product_changes VALUES(26,1,'CHAIR','Oak chair',0,NULL,17,4,4,NULL,25,4);
INSERT INTO product_changes VALUES(27,1,'CHAIR','Oak chair',0,NULL,18,4,4,NULL,26,4);
INSERT INTO product_changes VALUES(28,2,'007',NULL,0,NULL,10,3,4,NULL,20,4);
INSERT INTO product_changes VALUES(29,2,'007',NULL,0,NULL,11,3,4,NULL,28,4);
INSERT INTO product_changes VALUES(30,2,'007',NULL,0,NULL,12,3,4,NULL,29,4);
INSERT INTO product_changes VALUES(31,1,'CHAIR','Oak chair',0,NULL,19,4,4,NULL,27,4);
INSERT INTO product_changes VALUES(32,5,'RUG','Rug',0,NULL,1,1,2,NULL,10,2);
INSERT INTO product_changes VALUES(33,1,'CHAIR','Oak chair',0,NULL,20,4,4,NULL,31,4);
INSERT INTO product_changes VALUES(33,2,'007',NULL,0,NULL,13,3,4,NULL,30,4);
INSERT INTO product_changes VALUES(35,1,'CHAIR','Oak chair',0,NULL,21,4,4,NULL,33,4);
INSERT INTO product_changes VALUES(36,1,'CHAIR','Oak chair',0,NULL,22,4,4,NULL,35,4);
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
INSERT INTO moves VALUES(11,1,0,0,'D','D',2,NULL,'SH-2');
INSERT INTO moves VALUES(11,2,0,0,'D','D',2,NULL,'SH-2');
INSERT INTO moves VALUES(14,2,0,1,'D','D',2,'SH-2',NULL);
INSERT INTO moves VALUES(16,1,0,1,'D','D',2,'SH-2','six');
INSERT INTO moves VALUES(17,1,0,1,'D','D',2,'six','SH-2');
INSERT INTO moves VALUES(18,2,0,1,'注文-3','注文-3',6,'SH-2',NULL);
INSERT INTO moves VALUES(18,2,1,1,'D','D',2,NULL,'SH-2');
INSERT INTO moves VALUES(23,1,0,3,'B','B',10,'ten',NULL);
INSERT INTO moves VALUES(24,1,0,1,'B','B',10,NULL,'ten');
INSERT INTO moves VALUES(25,1,0,3,'B','B',10,'ten',NULL);
INSERT INTO moves VALUES(28,2,0,1,'D','D',2,'SH-2','SH-2/2');
INSERT INTO moves VALUES(30,2,0,1,'D','D',2,'SH-2/2','SH-2');
INSERT INTO moves VALUES(31,1,0,1,'D','D',2,'SH-2',NULL);
INSERT INTO moves VALUES(32,5,0,2,'注文-3','注文-3',1,NULL,NULL);
INSERT INTO moves VALUES(33,1,0,2,'D','D',2,NULL,NULL);
INSERT INTO moves VALUES(33,2,0,2,'D','D',2,'SH-2',NULL);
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
INSERT INTO delays VALUES(13,1,'D','D','Birch','BIRCH',2,'2130-03-20',2,'2130-03-06',2,'2130-03-08');
INSERT INTO delays VALUES(13,2,'D','D','Birch','BIRCH',2,'2130-03-20',2,'2130-03-06',2,'2130-03-08');
INSERT INTO delays VALUES(13,2,'注文-3','注文-3','O''Neil & "Sons"','O''NEIL & "SONS"',6,'2130-03-09',2,'2130-03-06',2,'2130-03-08');
INSERT INTO delays VALUES(14,2,'D','D','Birch','BIRCH',2,'2130-03-20',2,'2130-03-08',3,NULL);
INSERT INTO delays VALUES(17,1,'D','D','Birch','BIRCH',2,'2130-03-20',0,NULL,2,'2130-03-08');
INSERT INTO delays VALUES(18,2,'注文-3','注文-3','O''Neil & "Sons"','O''NEIL & "SONS"',6,'2130-03-09',2,'2130-03-08',3,NULL);
INSERT INTO delays VALUES(28,2,'D','D','Birch','BIRCH',2,'2130-03-20',0,NULL,2,'2130-03-12');
INSERT INTO delays VALUES(31,1,'D','D','Birch','BIRCH',2,'2130-03-20',2,'2130-03-08',3,NULL);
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
INSERT INTO stock_changes VALUES(6,1,3,'SH-2',3,0);
INSERT INTO stock_changes VALUES(6,2,1,'SH-2',9,0);
INSERT INTO stock_changes VALUES(6,3,1,'SH-1',8,0);
INSERT INTO stock_changes VALUES(6,3,2,'SH-1/2',4,0);
INSERT INTO stock_changes VALUES(14,2,1,'SH-2',-2,0);
INSERT INTO stock_changes VALUES(20,2,1,'SH-2',-2,0);
INSERT INTO stock_changes VALUES(20,2,2,'SH-2/2',2,0);
INSERT INTO stock_changes VALUES(23,1,1,'ten',0,10);
INSERT INTO stock_changes VALUES(24,1,1,'ten',0,-10);
INSERT INTO stock_changes VALUES(25,1,1,'ten',0,10);
INSERT INTO stock_changes VALUES(26,1,2,'six',-1,0);
INSERT INTO stock_changes VALUES(31,1,3,'SH-2',-3,0);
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
INSERT INTO replaced_batches VALUES(13,2,1,0,'SH-2','SH-2','SH-2','SH-2',9,8,0,'2130-03-06',NULL,NULL,NULL,NULL,NULL,0,'SH-2',9,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12');
INSERT INTO replaced_batches VALUES(13,1,3,0,'SH-2','SH-2','SH-2','SH-2',3,2,0,'2130-03-06',NULL,NULL,NULL,NULL,NULL,0,'SH-2',3,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12');
INSERT INTO replaced_batches VALUES(14,2,1,0,'SH-2','SH-2','SH-2','SH-2',9,8,0,'2130-03-08',NULL,NULL,NULL,NULL,NULL,0,'SH-2',9,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12');
INSERT INTO replaced_batches VALUES(19,3,1,0,'SH-1','SH-1','SH-1','SH-1',8,8,0,'2130-03-04','2130-03-28','K9','A-2',replace('K9\nA-2','\n',char(10)),NULL,0,'SH-1',8,'2130-03-04','2130-03-28','K9','A-2','SH-11','SH-11');
INSERT INTO replaced_batches VALUES(19,3,2,0,'SH-1/2','SH-1/2','SH-1','SH-1',4,2,0,'2130-03-04','2130-03-29','L1',NULL,'L1',NULL,0,'SH-1',4,'2130-03-04','2130-03-29','L1',NULL,'SH-11/12','SH-11');
INSERT INTO replaced_batches VALUES(20,2,1,0,'SH-2','SH-2','SH-2','SH-2',7,2,0,'2130-03-08',NULL,NULL,NULL,NULL,NULL,0,'SH-2',9,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12');
INSERT INTO replaced_batches VALUES(23,1,1,0,'TEN','ten','TEN','ten',10,10,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,'TEN','TEN');
INSERT INTO replaced_batches VALUES(24,1,1,1,'TEN','ten','TEN','ten',10,0,10,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,'TEN','TEN');
INSERT INTO replaced_batches VALUES(25,1,1,0,'TEN','ten','TEN','ten',10,10,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,'TEN','TEN');
INSERT INTO replaced_batches VALUES(26,1,2,0,'SIX','six','SIX','six',6,4,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,'SIX','SIX');
INSERT INTO replaced_batches VALUES(27,1,2,0,'SIX','six','SIX','six',5,4,0,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,NULL,NULL,NULL,NULL,'SIX','SIX');
INSERT INTO replaced_batches VALUES(28,2,1,0,'SH-2','SH-2','SH-2','SH-2',5,2,0,NULL,NULL,NULL,'B-1','B-1',NULL,1,'SH-2',9,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12');
INSERT INTO replaced_batches VALUES(29,2,1,0,'SH-2','SH-2','SH-2','SH-2',5,0,0,NULL,NULL,NULL,'B-1','B-1','damp',1,'SH-2',9,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12');
INSERT INTO replaced_batches VALUES(30,2,2,0,'SH-2/2','SH-2/2','SH-2/2','SH-2/2',2,2,0,'2130-03-12',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,'SH-12/12','SH-12/12');
INSERT INTO replaced_batches VALUES(31,1,3,0,'SH-2','SH-2','SH-2','SH-2',3,2,0,'2130-03-08',NULL,NULL,NULL,NULL,NULL,0,'SH-2',3,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12');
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
INSERT INTO replaced_lines VALUES(12,2,0,3,0,'D','D',2,1,1,0,0,'Birch','BIRCH',NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(12,1,0,3,0,'D','D',2,1,3,0,0,'Birch','BIRCH',NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(14,2,0,3,0,'D','D',2,1,1,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(15,1,0,1,0,'A','A',6,1,2,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(16,1,0,3,0,'D','D',2,1,3,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(17,1,0,3,0,'D','D',2,1,2,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(18,2,0,2,0,'注文-3','注文-3',6,1,1,0,0,'O''Neil & "Sons"','O''NEIL & "SONS"','2130-03-09',1,6,'O''Neil & "Sons"','2130-03-09',1);
INSERT INTO replaced_lines VALUES(18,2,0,3,0,'D','D',2,0,NULL,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(21,1,0,1,0,'A','A',4,1,2,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(21,3,0,2,0,'注文-3','注文-3',8,1,1,0,0,'O''Neil & "Sons"','O''NEIL & "SONS"','2130-03-09',1,10,'O''Neil & "Sons"','2130-03-09',1);
INSERT INTO replaced_lines VALUES(21,3,0,2,1,'注文-3','注文-3',2,1,2,0,0,'O''Neil & "Sons"','O''NEIL & "SONS"','2130-03-09',1,10,'O''Neil & "Sons"','2130-03-09',1);
INSERT INTO replaced_lines VALUES(22,1,0,1,0,'A','A',4,2,2,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(23,1,0,2,0,'B','B',10,1,1,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(25,1,0,2,0,'B','B',10,1,1,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(28,2,0,3,0,'D','D',2,1,1,1,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(30,2,0,3,0,'D','D',2,1,2,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(31,1,0,3,0,'D','D',2,1,3,1,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(32,5,0,1,0,'注文-3','注文-3',1,0,NULL,0,0,'O''Neil & "Sons"','O''NEIL & "SONS"','2130-03-09',1,1,'O''Neil & "Sons"','2130-03-09',1);
INSERT INTO replaced_lines VALUES(33,2,0,3,0,'D','D',2,1,1,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(33,1,0,3,0,'D','D',2,0,NULL,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(35,1,1,2,0,'B','B',10,3,1,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(36,1,1,2,0,'B-2','B-2',10,3,1,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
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
INSERT INTO orders VALUES(1,'A','A','A',2,34,1898856000000,NULL,NULL,NULL,0,NULL,NULL,0,replace('1 Rue Haute\nLyon','\n',char(10)),'04 00',NULL,'Ring twice');
INSERT INTO orders VALUES(2,'B','B','B',5,36,1898856000000,NULL,NULL,NULL,0,NULL,NULL,0,NULL,NULL,NULL,NULL);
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
INSERT INTO replaced_orders VALUES(34,1,'A','A','A',NULL,NULL,NULL,NULL,NULL);
INSERT INTO replaced_orders VALUES(35,2,'B','B','B-2',NULL,NULL,NULL,NULL,NULL);
INSERT INTO replaced_orders VALUES(36,2,'B-2','B-2','B',35,NULL,NULL,NULL,NULL);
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
INSERT INTO dispatches VALUES(1,23,1898856000000,2,'B','B','B',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO dispatches VALUES(2,25,1898856000000,2,'B','B','B',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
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
INSERT INTO dispatch_items VALUES(1,0,23,1,'CHAIR','Oak chair',10,1,'ten',NULL,NULL);
INSERT INTO dispatch_items VALUES(2,0,25,1,'CHAIR','Oak chair',10,1,'ten',NULL,NULL);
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
INSERT INTO movements VALUES(1,15,0,23,1898856000000,1,'ten',0,NULL,2,NULL,10,3,'B',NULL,6);
INSERT INTO movements VALUES(1,16,0,24,1898856000000,1,'ten',2,NULL,0,NULL,10,3,'B',NULL,16);
INSERT INTO movements VALUES(1,17,0,25,1898856000000,1,'ten',0,NULL,2,NULL,10,3,'B',NULL,6);
INSERT INTO movements VALUES(1,18,0,26,1898856000000,2,'six',0,NULL,3,NULL,1,4,NULL,6,5);
INSERT INTO movements VALUES(1,19,0,27,1898856000000,2,'six',0,NULL,0,'C-10',5,2,NULL,NULL,5);
INSERT INTO movements VALUES(2,10,0,20,1898856000000,1,'SH-2',1,NULL,0,'B-1',5,1,'SH-2',7,5);
INSERT INTO movements VALUES(3,6,0,19,1898856000000,1,'SH-1',1,NULL,0,'A-2',8,1,'SH-1',8,8);
INSERT INTO movements VALUES(3,6,1,19,1898856000000,2,'SH-1/2',1,NULL,0,NULL,4,1,'SH-1',4,12);
CREATE TABLE settings (
    only_row    SMALLINT NOT NULL PRIMARY KEY CHECK (only_row = 1),
    version     BIGINT NOT NULL,
    stems_from  BIGINT,
    name        TEXT,
    address     TEXT,
    time_zone   TEXT
);
INSERT INTO settings VALUES(1,1,37,'Oak & Co',replace('2 Mill Lane\nLeeds','\n',char(10)),'UTC');
CREATE TABLE replaced_settings (
    entry_id    BIGINT NOT NULL PRIMARY KEY REFERENCES history (id),
    version     BIGINT NOT NULL,
    stems_from  BIGINT,
    name        TEXT,
    address     TEXT,
    time_zone   TEXT
);
INSERT INTO replaced_settings VALUES(37,0,NULL,NULL,NULL,NULL);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('orders',5);
INSERT INTO sqlite_sequence VALUES('dispatches',2);
INSERT INTO sqlite_sequence VALUES('history',37);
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
CREATE INDEX replaced_lines_by_entry ON replaced_lines (entry_id);
CREATE INDEX replaced_orders_by_order ON replaced_orders (order_serial);
CREATE INDEX dispatches_by_order ON dispatches (order_serial);
CREATE INDEX dispatches_by_time ON dispatches (at_ms, number);
CREATE UNIQUE INDEX orders_by_key ON orders (order_key);
CREATE INDEX orders_by_sort_key ON orders (sort_key);
CREATE INDEX batches_due ON batches (eta, shipment_sort_key, finished)
    WHERE finished = 0 AND eta IS NOT NULL;
COMMIT;
PRAGMA application_id = 1097625460;
PRAGMA user_version = 2;
