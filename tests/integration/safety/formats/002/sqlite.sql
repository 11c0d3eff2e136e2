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
INSERT INTO history VALUES(1,'1b26ea4c596b0ecd308ff1536f5628f1',1898856000000,'postgres','add-batch','ten','CHAIR',10,NULL,NULL,replace('POSTGRES\nTEN\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(2,'436f79dac5f75c3052a74579801fa0d4',1898856000000,'postgres','add-batch','six','CHAIR',6,NULL,NULL,replace('POSTGRES\nSIX\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(3,'d659b867697d6be7b701f1e64260ebe1',1898856000000,'postgres','allocate','A','CHAIR',6,NULL,NULL,replace('POSTGRES\nA\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(4,'0c2ee37815198967685ce599148d6a4b',1898856000000,'postgres','allocate','B','CHAIR',10,NULL,NULL,replace('POSTGRES\nB\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(5,'e718d15c9a94935949cfa864d0d6e177',1898856000000,'postgres','plan',NULL,NULL,NULL,NULL,NULL,'POSTGRES',NULL);
INSERT INTO history VALUES(6,'60adf98b685450ffe5413d4c18781e44',1898856000000,'postgres','undo',NULL,NULL,NULL,NULL,'plan',replace('POSTGRES\n\n\nPLAN','\n',char(10)),5);
INSERT INTO history VALUES(7,'6280e15b768d25a65aa00e4028f546fb',1898856000000,'postgres','rebalance',NULL,'CHAIR',NULL,NULL,NULL,replace('POSTGRES\n\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(8,'d1c96c3aac2cc45aa12d7a4f2a93794d',1898856000000,'postgres','import-shipments','shipments.csv',NULL,NULL,NULL,NULL,replace('POSTGRES\nSHIPMENTS.CSV','\n',char(10)),NULL);
INSERT INTO history VALUES(9,'dc344943fbd07d149a00402195fff524',1898856000000,'postgres','import-products','products.csv',NULL,NULL,NULL,NULL,replace('POSTGRES\nPRODUCTS.CSV','\n',char(10)),NULL);
INSERT INTO history VALUES(10,'7547024f30641d8c9b5efc25370ec97e',1898856000000,'postgres','import-stock','stock.csv',NULL,NULL,NULL,NULL,replace('POSTGRES\nSTOCK.CSV','\n',char(10)),NULL);
INSERT INTO history VALUES(11,'efb3540ffab1c4480eaf59f4d3bc4edc',1898856000000,'postgres','change-product',NULL,'Lampe-É',NULL,NULL,NULL,replace('POSTGRES\n\nLAMPE-é','\n',char(10)),NULL);
INSERT INTO history VALUES(12,'a71bea845ba32b88c2528f824001610e',1898856000000,'postgres','import-orders','orders.csv',NULL,NULL,NULL,NULL,replace('POSTGRES\nORDERS.CSV','\n',char(10)),NULL);
INSERT INTO history VALUES(13,'b985f4c64720544379d5b65a6dfd37f5',1898856000000,'postgres','undo','orders.csv',NULL,NULL,NULL,'import-orders',replace('POSTGRES\nORDERS.CSV\n\nIMPORT-ORDERS','\n',char(10)),12);
INSERT INTO history VALUES(14,'9c54750be3d6d629dacbbf99089a72d6',1898856000000,'postgres','import-orders','orders.csv',NULL,NULL,NULL,NULL,replace('POSTGRES\nORDERS.CSV','\n',char(10)),NULL);
INSERT INTO history VALUES(15,'f8753c5a7e85c32aff1cf8aa4a0fa18a',1898856000000,'postgres','enter-order','D',NULL,NULL,NULL,NULL,replace('POSTGRES\nD','\n',char(10)),NULL);
INSERT INTO history VALUES(16,'06d836a6bcef7058a3b5520cf5756de3',1898856000000,'postgres','change-order','D',NULL,NULL,NULL,NULL,replace('POSTGRES\nD','\n',char(10)),NULL);
INSERT INTO history VALUES(17,'f286a434c494b3a3e470bddba2bb45d9',1898856000000,'postgres','move-shipment','SH-2',NULL,NULL,'2130-03-08',NULL,replace('POSTGRES\nSH-2','\n',char(10)),NULL);
INSERT INTO history VALUES(18,'0ff63b8954f15def9a6824460de3f533',1898856000000,'postgres','change-batch','SH-2','007',7,NULL,NULL,replace('POSTGRES\nSH-2\n007','\n',char(10)),NULL);
INSERT INTO history VALUES(19,'e00467f25b82bd6b5121bb957fac114b',1898856000000,'postgres','amend-line','A','CHAIR',4,NULL,NULL,replace('POSTGRES\nA\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(20,'95aac46e13f77fc1b513147e0447cfa3',1898856000000,'postgres','reallocate','D','CHAIR',NULL,NULL,NULL,replace('POSTGRES\nD\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(21,'8eeefe0ce3567e7f074971f8796727f0',1898856000000,'postgres','place-line','D','CHAIR',NULL,NULL,'SH-2',replace('POSTGRES\nD\nCHAIR\nSH-2','\n',char(10)),NULL);
INSERT INTO history VALUES(22,'2aebd5fcf685bce7f4171aaed2769d59',1898856000000,'postgres','take-place','D','007',NULL,NULL,'注文-3',replace('POSTGRES\nD\n007\n注文-3','\n',char(10)),NULL);
INSERT INTO history VALUES(23,'6c61f0c4dc6ffb6935d4c15b69b385eb',1898856000000,'postgres','receive','SH-1',NULL,NULL,NULL,NULL,replace('POSTGRES\nSH-1','\n',char(10)),NULL);
INSERT INTO history VALUES(24,'ef7262a6962ffb3dfe8f9f3378d0dc0d',1898856000000,'postgres','receive','SH-2','007',5,'2130-03-12',NULL,replace('POSTGRES\nSH-2\n007','\n',char(10)),NULL);
INSERT INTO history VALUES(25,'fdf5fa8bd16fab12e72b6aa14bf6decd',1898856000000,'postgres','pick','A, 注文-3',NULL,NULL,NULL,NULL,replace('POSTGRES\nA, 注文-3','\n',char(10)),NULL);
INSERT INTO history VALUES(26,'275084be28ebb78012acd33dfb67fd68',1898856000000,'postgres','put-back','A',NULL,NULL,NULL,NULL,replace('POSTGRES\nA','\n',char(10)),NULL);
INSERT INTO history VALUES(27,'376d67aed1b8c3d7f66584890bae358d',1898856000000,'postgres','dispatch','B',NULL,10,NULL,NULL,replace('POSTGRES\nB','\n',char(10)),NULL);
INSERT INTO history VALUES(28,'b0a069e52866b92b30950484de02b868',1898856000000,'postgres','undo','B',NULL,10,NULL,'dispatch',replace('POSTGRES\nB\n\nDISPATCH','\n',char(10)),27);
INSERT INTO history VALUES(29,'d46a16ff8b2958299d63307bfe47f1a8',1898856000000,'postgres','dispatch','B',NULL,10,NULL,NULL,replace('POSTGRES\nB','\n',char(10)),NULL);
INSERT INTO history VALUES(30,'c66289fc79b9a2984333d47c3e70dfac',1898856000000,'postgres','count','six','CHAIR',5,NULL,'damaged',replace('POSTGRES\nSIX\nCHAIR\nDAMAGED','\n',char(10)),NULL);
INSERT INTO history VALUES(31,'f52ccca15eb910f788c810078030843f',1898856000000,'postgres','relocate','six','CHAIR',NULL,NULL,'C-10',replace('POSTGRES\nSIX\nCHAIR\nC-10','\n',char(10)),NULL);
INSERT INTO history VALUES(32,'d2cbfc8f316de57dec49d354c6c96bac',1898856000000,'postgres','hold','SH-2','007',NULL,NULL,'damp',replace('POSTGRES\nSH-2\n007\nDAMP','\n',char(10)),NULL);
INSERT INTO history VALUES(33,'8f37fed6a74d3fd471e86318cd6d21cd',1898856000000,'postgres','release','SH-2','007',NULL,NULL,NULL,replace('POSTGRES\nSH-2\n007','\n',char(10)),NULL);
INSERT INTO history VALUES(34,'5f4d5e0bd2bddce5adb7c23e595684e9',1898856000000,'postgres','hold','SH-2/2','007',NULL,NULL,'recall',replace('POSTGRES\nSH-2/2\n007\nRECALL','\n',char(10)),NULL);
INSERT INTO history VALUES(35,'17f20e6b1d5684019e5eb172acb4e328',1898856000000,'postgres','cancel-batch','SH-2','CHAIR',NULL,NULL,NULL,replace('POSTGRES\nSH-2\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(36,'0324e8da8b7ed76f598f7fd4b5257005',1898856000000,'postgres','cancel-line','注文-3','RUG',NULL,NULL,NULL,replace('POSTGRES\n注文-3\nRUG','\n',char(10)),NULL);
INSERT INTO history VALUES(37,'ab34ed48ca0db880531fb82a9ae4f62a',1898856000000,'postgres','cancel-order','D',NULL,NULL,NULL,NULL,replace('POSTGRES\nD','\n',char(10)),NULL);
INSERT INTO history VALUES(38,'2d0e9eb1667a4c4288a6e3d55d675d63',1898856000000,'postgres','change-order','A',NULL,NULL,NULL,NULL,replace('POSTGRES\nA','\n',char(10)),NULL);
INSERT INTO history VALUES(39,'a38ac6c6b7cc76e5ab1872ca9bdfac90',1898856000000,'postgres','rename-order','B',NULL,NULL,NULL,'B-2',replace('POSTGRES\nB\n\nB-2','\n',char(10)),NULL);
INSERT INTO history VALUES(40,'6653d3b3e35fb5f746b1778dd7c8fd2a',1898856000000,'postgres','rename-order','B-2',NULL,NULL,NULL,'B',replace('POSTGRES\nB-2\n\nB','\n',char(10)),NULL);
INSERT INTO history VALUES(41,'aa3bcb3f219c4046bd7813b6449fbe4b',1898856000000,'postgres','settings',NULL,NULL,NULL,NULL,NULL,'POSTGRES',NULL);
INSERT INTO history VALUES(42,'2a83ded84baecc7d3f2332e9f72f621f',1898856000000,'postgres','pick','A','CHAIR',3,NULL,NULL,replace('POSTGRES\nA\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(43,'f206cbf75a76a42343a8819cb868fbf8',1898856000000,'postgres','dispatch','A',NULL,3,NULL,NULL,replace('POSTGRES\nA','\n',char(10)),NULL);
INSERT INTO history VALUES(44,'8f724f9babdd35eb3fed5267df30ae5c',1898856000000,'postgres','reverse-dispatch','A',NULL,3,NULL,'wrong parcel',replace('POSTGRES\nA\n\nWRONG PARCEL','\n',char(10)),NULL);
INSERT INTO history VALUES(45,'47957a05f25ffe47ba0e12e4aef3a838',1898856000000,'postgres','pick-short','A','CHAIR',2,NULL,NULL,replace('POSTGRES\nA\nCHAIR','\n',char(10)),NULL);
INSERT INTO history VALUES(46,'7bd45676b4135abffb0c0d5213cf85d7',1898856000000,'postgres','return','B','CHAIR',1,NULL,'scratched',replace('POSTGRES\nB\nCHAIR\nSCRATCHED','\n',char(10)),NULL);
INSERT INTO history VALUES(47,'f3842d5b68aee6cc66dd61f965d71e50',1898856000000,'postgres','add-product',NULL,'ROPE',NULL,NULL,NULL,replace('POSTGRES\n\nROPE','\n',char(10)),NULL);
INSERT INTO history VALUES(48,'7a371d96f3bf792bf440a91909bfffff',1898856000000,'postgres','order-stock','PO-1',NULL,NULL,'2130-03-15','Hemp & Co',replace('POSTGRES\nPO-1\n\nHEMP & CO','\n',char(10)),NULL);
INSERT INTO history VALUES(49,'3a440436f2de81c111b45bc6a5204d71',1898856000000,'postgres','hold-lot','R2',NULL,NULL,NULL,'recall',replace('POSTGRES\nR2\n\nRECALL','\n',char(10)),NULL);
INSERT INTO history VALUES(50,'a57955f1de9b10fb0fb41f78a1141c53',1898856000000,'postgres','receive','PO-1','ROPE',500,NULL,NULL,replace('POSTGRES\nPO-1\nROPE','\n',char(10)),NULL);
INSERT INTO history VALUES(51,'9b4dd93663e0b1262cd6a429a322a3c8',1898856000000,'postgres','relocate','PO-1','ROPE',50,NULL,'D-3',replace('POSTGRES\nPO-1\nROPE\nD-3','\n',char(10)),NULL);
INSERT INTO history VALUES(52,'294e8a2f0bb870d9c069416a2e3ed092',1898856000000,'postgres','hold','PO-1','ROPE',20,NULL,'frayed',replace('POSTGRES\nPO-1\nROPE\nFRAYED','\n',char(10)),NULL);
INSERT INTO history VALUES(53,'2e6606444856694c2b23eccaa541f834',1898856000000,'postgres','release-lot','R2',NULL,NULL,NULL,NULL,replace('POSTGRES\nR2','\n',char(10)),NULL);
INSERT INTO history VALUES(54,'3fd204cfdd5c59cd96b73b176932637c',1898856000000,'postgres','rename-product',NULL,'ROPE',NULL,NULL,'ROPE-8',replace('POSTGRES\n\nROPE\nROPE-8','\n',char(10)),NULL);
INSERT INTO history VALUES(55,'00cef1d420f27dd5865563b6170a6b37',1898856000000,'postgres','stocktake-start','Aisle D',NULL,NULL,NULL,NULL,replace('POSTGRES\nAISLE D','\n',char(10)),NULL);
INSERT INTO history VALUES(56,'f1cde91f370623296133467319894f3d',1898856000000,'postgres','stocktake-count','Aisle D','ROPE-8',90,NULL,'D-2',replace('POSTGRES\nAISLE D\nROPE-8\nD-2','\n',char(10)),NULL);
INSERT INTO history VALUES(57,'5b967c4e97cff6a76941d491f52b7889',1898856000000,'postgres','stocktake-post','Aisle D',NULL,NULL,NULL,NULL,replace('POSTGRES\nAISLE D','\n',char(10)),NULL);
INSERT INTO history VALUES(58,'ab3c1a9183492928b78cad19ed88ae54',1898856000000,'postgres','stocktake-start','Aisle D',NULL,NULL,NULL,NULL,replace('POSTGRES\nAISLE D','\n',char(10)),NULL);
INSERT INTO history VALUES(59,'1598e2c8af02042fb677eaffaa59c34e',1898856000000,'postgres','stocktake-cancel','Aisle D',NULL,NULL,NULL,NULL,replace('POSTGRES\nAISLE D','\n',char(10)),NULL);
INSERT INTO history VALUES(60,'adc68c9150d183617771c8a1a8611f9f',1898856000000,'postgres','retire-product',NULL,'RUG',NULL,NULL,NULL,replace('POSTGRES\n\nRUG','\n',char(10)),NULL);
INSERT INTO history VALUES(61,'3302af113b9f05fada294f92ba6ab986',1898856000000,'postgres','import-orders','later.csv',NULL,NULL,NULL,NULL,replace('POSTGRES\nLATER.CSV','\n',char(10)),NULL);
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
    CHECK (shelf_life_days BETWEEN 0 AND 3650), unit TEXT, packs TEXT, supplier TEXT, lead_days INTEGER NOT NULL DEFAULT 0, reorder_point BIGINT, reorder_to BIGINT, retired SMALLINT NOT NULL DEFAULT 0, former_skus TEXT);
INSERT INTO products VALUES(1,'CHAIR','CHAIR','CHAIR','Oak chair','OAK CHAIR',0,NULL,30,5,4,46,3,0,2,2,1,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO products VALUES(2,'007','17	2','007',NULL,NULL,0,NULL,14,3,4,37,5,2,0,6,1,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO products VALUES(3,'LAMPE-é','LAMPE-é','Lampe-É','Desk lamp','DESK LAMP',1,50,7,3,3,25,12,0,10,0,0,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO products VALUES(4,'WAX','WAX','WAX','Wax','WAX',0,NULL,3,2,2,61,5,0,1,0,0,NULL,0,'kg',NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO products VALUES(6,'RUG','RUG','RUG','Rug','RUG',0,NULL,3,1,2,60,0,0,0,0,0,NULL,0,NULL,NULL,NULL,0,NULL,NULL,1,NULL);
INSERT INTO products VALUES(7,'ROPE-8','ROPE-18','ROPE-8','Rope','ROPE',0,NULL,8,4,1,57,490,0,0,0,0,NULL,0,'cm','[["m",100,"ROPE-M"]]','Hemp & Co',7,500,NULL,0,'["ROPE"]');
CREATE TABLE barcodes (
    barcode_key  TEXT NOT NULL PRIMARY KEY,
    barcode      TEXT NOT NULL,
    product_id   BIGINT NOT NULL REFERENCES products (id)
, of_pack SMALLINT NOT NULL DEFAULT 0) WITHOUT ROWID;
INSERT INTO barcodes VALUES('09520000004569','09520000004569',3,0);
INSERT INTO barcodes VALUES('77','77',4,0);
INSERT INTO barcodes VALUES('ROPE-M','ROPE-M',7,1);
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
    imported_location   TEXT, sort_key TEXT NOT NULL DEFAULT '', shipment_sort_key TEXT NOT NULL DEFAULT '', needs_recount SMALLINT NOT NULL DEFAULT 0, returned SMALLINT NOT NULL DEFAULT 0, spread TEXT, parent_number INTEGER, origin_kind SMALLINT, held_for_lot SMALLINT NOT NULL DEFAULT 0,
    PRIMARY KEY (product_id, number),
    CONSTRAINT never_oversold CHECK (allocated + dispatched <= quantity)
) WITHOUT ROWID;
INSERT INTO batches VALUES(1,1,1,'TEN','ten','TEN','ten',10,0,10,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,'TEN','TEN',0,0,NULL,NULL,NULL,0);
INSERT INTO batches VALUES(1,2,0,'SIX','six','SIX','six',2,2,0,NULL,NULL,NULL,'C-10','C-10',NULL,2,NULL,NULL,NULL,NULL,NULL,NULL,'SIX','SIX',1,0,NULL,NULL,NULL,0);
INSERT INTO batches VALUES(1,3,1,'SH-2','SH-2','SH-2','SH-2',0,0,0,'2130-03-08',NULL,NULL,NULL,NULL,NULL,3,'SH-2',3,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12',0,0,NULL,NULL,NULL,0);
INSERT INTO batches VALUES(1,4,0,'RET-2','RET-2','RET-2','RET-2',1,0,0,NULL,NULL,NULL,NULL,NULL,'scratched',1,NULL,NULL,NULL,NULL,NULL,NULL,'RET-12','RET-12',0,1,NULL,NULL,NULL,0);
INSERT INTO batches VALUES(2,1,0,'SH-2','SH-2','SH-2','SH-2',5,0,0,NULL,NULL,NULL,'B-1','B-1',NULL,1,'SH-2',9,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12',0,0,NULL,NULL,NULL,0);
INSERT INTO batches VALUES(2,2,0,'SH-2/2','SH-2/2','SH-2','SH-2',2,0,0,'2130-03-12',NULL,NULL,NULL,NULL,'recall',0,NULL,NULL,NULL,NULL,NULL,NULL,'SH-12/12','SH-12',0,0,NULL,1,0,0);
INSERT INTO batches VALUES(3,1,0,'SH-1','SH-1','SH-1','SH-1',8,8,0,NULL,'2130-03-28','K9','A-2',replace('K9\nA-2','\n',char(10)),NULL,1,'SH-1',8,'2130-03-04','2130-03-28','K9','A-2','SH-11','SH-11',0,0,NULL,NULL,NULL,0);
INSERT INTO batches VALUES(3,2,0,'SH-1/2','SH-1/2','SH-1','SH-1',4,2,0,NULL,'2130-03-29','L1',NULL,'L1',NULL,1,'SH-1',4,'2130-03-04','2130-03-29','L1',NULL,'SH-11/12','SH-11',0,0,NULL,NULL,NULL,0);
INSERT INTO batches VALUES(4,1,0,'STOCK','STOCK','STOCK','STOCK',5,1,0,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,NULL,NULL,NULL,NULL,'STOCK','STOCK',0,0,NULL,NULL,NULL,0);
INSERT INTO batches VALUES(7,1,0,'PO-1','PO-1','PO-1','PO-1',370,0,0,NULL,NULL,'R1','D-1',replace('R1\nD-1\nD-1\nD-2\nD-3','\n',char(10)),NULL,2,NULL,NULL,NULL,NULL,NULL,NULL,'PO-11','PO-11',0,0,'[["D-1",250],["D-2",90],["D-3",30]]',NULL,NULL,0);
INSERT INTO batches VALUES(7,2,0,'PO-1/2','PO-1/2','PO-1','PO-1',100,0,0,NULL,NULL,'R2','D-1',replace('R2\nD-1','\n',char(10)),NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,'PO-11/12','PO-11',0,0,NULL,1,1,0);
INSERT INTO batches VALUES(7,3,0,'PO-1/3','PO-1/3','PO-1','PO-1',20,0,0,NULL,NULL,'R1','D-3',replace('R1\nD-3','\n',char(10)),'frayed',1,NULL,NULL,NULL,NULL,NULL,NULL,'PO-11/13','PO-11',0,0,NULL,1,2,0);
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
INSERT INTO lines VALUES(1,0,1,0,'A','A',2,2,2,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO lines VALUES(1,0,1,1,'A','A',2,0,NULL,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO lines VALUES(1,1,2,0,'B','B',10,3,1,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO lines VALUES(1,1,3,0,'D','D',2,4,NULL,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO lines VALUES(2,0,2,0,'注文-3','注文-3',6,0,NULL,0,0,'O''Neil & "Sons"','O''NEIL & "SONS"','2130-03-09',1,6,'O''Neil & "Sons"','2130-03-09',1);
INSERT INTO lines VALUES(2,1,3,0,'D','D',2,4,NULL,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO lines VALUES(3,0,2,0,'注文-3','注文-3',8,2,1,0,0,'O''Neil & "Sons"','O''NEIL & "SONS"','2130-03-09',1,10,'O''Neil & "Sons"','2130-03-09',1);
INSERT INTO lines VALUES(3,0,2,1,'注文-3','注文-3',2,2,2,0,0,'O''Neil & "Sons"','O''NEIL & "SONS"','2130-03-09',1,10,'O''Neil & "Sons"','2130-03-09',1);
INSERT INTO lines VALUES(4,0,1,0,'LATE','LATE',1,1,1,0,0,NULL,NULL,NULL,0,1,NULL,NULL,0);
INSERT INTO lines VALUES(6,1,1,0,'注文-3','注文-3',1,4,NULL,0,0,'O''Neil & "Sons"','O''NEIL & "SONS"','2130-03-09',1,1,'O''Neil & "Sons"','2130-03-09',1);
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
    next_line_after  BIGINT NOT NULL, allocation_rule SMALLINT, shelf_life_days INTEGER NOT NULL DEFAULT 0, unit TEXT, packs TEXT, supplier TEXT, lead_days INTEGER NOT NULL DEFAULT 0, reorder_point BIGINT, reorder_to BIGINT, retired SMALLINT NOT NULL DEFAULT 0, former_skus TEXT,
    PRIMARY KEY (entry_id, product_id)
) WITHOUT ROWID;
INSERT INTO product_changes VALUES(1,1,'CHAIR',NULL,0,NULL,0,1,1,NULL,NULL,1,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(2,1,'CHAIR','Oak chair',0,NULL,1,2,1,NULL,1,1,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(3,1,'CHAIR','Oak chair',0,NULL,2,3,1,NULL,2,2,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(4,1,'CHAIR','Oak chair',0,NULL,3,3,2,NULL,3,3,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(5,1,'CHAIR','Oak chair',0,NULL,4,3,3,NULL,4,3,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(6,1,'CHAIR','Oak chair',0,NULL,5,3,3,NULL,5,3,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(7,1,'CHAIR','Oak chair',0,NULL,6,3,3,NULL,4,3,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(8,1,'CHAIR','Oak chair',0,NULL,7,3,3,NULL,7,3,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(8,2,'007',NULL,0,NULL,0,1,1,NULL,NULL,1,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(8,3,'Lampe-É',NULL,0,NULL,0,1,1,NULL,NULL,1,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(9,4,'WAX',NULL,0,NULL,0,1,1,NULL,NULL,1,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(10,4,'WAX','Wax',0,NULL,1,1,1,replace('77\n','\n',char(10)),9,1,NULL,0,'kg',NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(11,3,'Lampe-É','Desk lamp',0,NULL,1,3,1,NULL,8,1,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(12,2,'007',NULL,0,NULL,1,2,1,NULL,8,2,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(12,3,'Lampe-É','Desk lamp',1,50,2,3,1,replace('09520000004569\n','\n',char(10)),11,2,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(12,5,'RUG',NULL,0,NULL,0,1,1,NULL,NULL,2,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(13,2,'007',NULL,0,NULL,2,2,2,NULL,12,2,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(13,3,'Lampe-É','Desk lamp',1,50,3,3,2,replace('09520000004569\n','\n',char(10)),12,2,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(13,5,'RUG','Rug',0,NULL,1,1,2,NULL,12,2,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(14,2,'007',NULL,0,NULL,3,2,2,NULL,8,3,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(14,3,'Lampe-É','Desk lamp',1,50,4,3,2,replace('09520000004569\n','\n',char(10)),11,3,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(14,6,'RUG',NULL,0,NULL,0,1,1,NULL,NULL,2,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(15,1,'CHAIR','Oak chair',0,NULL,8,4,3,NULL,8,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(15,2,'007',NULL,0,NULL,4,2,3,NULL,14,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(16,1,'CHAIR','Oak chair',0,NULL,9,4,4,NULL,15,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(16,2,'007',NULL,0,NULL,5,2,4,NULL,15,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(17,1,'CHAIR','Oak chair',0,NULL,10,4,4,NULL,16,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(17,2,'007',NULL,0,NULL,6,2,4,NULL,16,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(18,2,'007',NULL,0,NULL,7,2,4,NULL,17,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(19,1,'CHAIR','Oak chair',0,NULL,11,4,4,NULL,17,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(20,1,'CHAIR','Oak chair',0,NULL,12,4,4,NULL,19,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(21,1,'CHAIR','Oak chair',0,NULL,13,4,4,NULL,20,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(22,2,'007',NULL,0,NULL,8,2,4,NULL,18,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(23,3,'Lampe-É','Desk lamp',1,50,5,3,3,replace('09520000004569\n','\n',char(10)),14,3,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(24,2,'007',NULL,0,NULL,9,2,4,NULL,22,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(25,1,'CHAIR','Oak chair',0,NULL,14,4,4,NULL,21,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(25,3,'Lampe-É','Desk lamp',1,50,6,3,3,replace('09520000004569\n','\n',char(10)),23,3,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(26,1,'CHAIR','Oak chair',0,NULL,15,4,4,NULL,25,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(27,1,'CHAIR','Oak chair',0,NULL,16,4,4,NULL,26,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(28,1,'CHAIR','Oak chair',0,NULL,17,4,4,NULL,27,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(29,1,'CHAIR','Oak chair',0,NULL,18,4,4,NULL,26,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(30,1,'CHAIR','Oak chair',0,NULL,19,4,4,NULL,29,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(31,1,'CHAIR','Oak chair',0,NULL,20,4,4,NULL,30,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(32,2,'007',NULL,0,NULL,10,3,4,NULL,24,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(33,2,'007',NULL,0,NULL,11,3,4,NULL,32,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(34,2,'007',NULL,0,NULL,12,3,4,NULL,33,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(35,1,'CHAIR','Oak chair',0,NULL,21,4,4,NULL,31,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(36,6,'RUG','Rug',0,NULL,1,1,2,NULL,14,2,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(37,1,'CHAIR','Oak chair',0,NULL,22,4,4,NULL,35,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(37,2,'007',NULL,0,NULL,13,3,4,NULL,34,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(39,1,'CHAIR','Oak chair',0,NULL,23,4,4,NULL,37,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(40,1,'CHAIR','Oak chair',0,NULL,24,4,4,NULL,39,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(42,1,'CHAIR','Oak chair',0,NULL,25,4,4,NULL,40,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(43,1,'CHAIR','Oak chair',0,NULL,26,4,4,NULL,42,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(44,1,'CHAIR','Oak chair',0,NULL,27,4,4,NULL,43,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(45,1,'CHAIR','Oak chair',0,NULL,28,4,4,NULL,44,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(46,1,'CHAIR','Oak chair',0,NULL,29,4,4,NULL,45,4,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(47,7,'ROPE',NULL,0,NULL,0,1,1,NULL,NULL,1,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(48,7,'ROPE','Rope',0,NULL,1,1,1,NULL,47,1,NULL,0,'cm','[["m",100,"ROPE-M"]]','Hemp & Co',7,500,NULL,0,NULL);
INSERT INTO product_changes VALUES(50,7,'ROPE','Rope',0,NULL,2,2,1,NULL,48,1,NULL,0,'cm','[["m",100,"ROPE-M"]]','Hemp & Co',7,500,NULL,0,NULL);
INSERT INTO product_changes VALUES(51,7,'ROPE','Rope',0,NULL,3,3,1,NULL,50,1,NULL,0,'cm','[["m",100,"ROPE-M"]]','Hemp & Co',7,500,NULL,0,NULL);
INSERT INTO product_changes VALUES(52,7,'ROPE','Rope',0,NULL,4,3,1,NULL,51,1,NULL,0,'cm','[["m",100,"ROPE-M"]]','Hemp & Co',7,500,NULL,0,NULL);
INSERT INTO product_changes VALUES(53,7,'ROPE','Rope',0,NULL,5,4,1,NULL,52,1,NULL,0,'cm','[["m",100,"ROPE-M"]]','Hemp & Co',7,500,NULL,0,NULL);
INSERT INTO product_changes VALUES(54,7,'ROPE','Rope',0,NULL,6,4,1,NULL,53,1,NULL,0,'cm','[["m",100,"ROPE-M"]]','Hemp & Co',7,500,NULL,0,NULL);
INSERT INTO product_changes VALUES(57,7,'ROPE-8','Rope',0,NULL,7,4,1,NULL,54,1,NULL,0,'cm','[["m",100,"ROPE-M"]]','Hemp & Co',7,500,NULL,0,'["ROPE"]');
INSERT INTO product_changes VALUES(60,6,'RUG','Rug',0,NULL,2,1,2,NULL,36,2,NULL,0,NULL,NULL,NULL,0,NULL,NULL,0,NULL);
INSERT INTO product_changes VALUES(61,4,'WAX','Wax',0,NULL,2,2,1,replace('77\n','\n',char(10)),10,2,NULL,0,'kg',NULL,NULL,0,NULL,NULL,0,NULL);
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
INSERT INTO moves VALUES(15,1,0,0,'D','D',2,NULL,'SH-2');
INSERT INTO moves VALUES(15,2,0,0,'D','D',2,NULL,'SH-2');
INSERT INTO moves VALUES(18,2,0,1,'D','D',2,'SH-2',NULL);
INSERT INTO moves VALUES(20,1,0,1,'D','D',2,'SH-2','six');
INSERT INTO moves VALUES(21,1,0,1,'D','D',2,'six','SH-2');
INSERT INTO moves VALUES(22,2,0,1,'注文-3','注文-3',6,'SH-2',NULL);
INSERT INTO moves VALUES(22,2,1,1,'D','D',2,NULL,'SH-2');
INSERT INTO moves VALUES(27,1,0,3,'B','B',10,'ten',NULL);
INSERT INTO moves VALUES(28,1,0,1,'B','B',10,NULL,'ten');
INSERT INTO moves VALUES(29,1,0,3,'B','B',10,'ten',NULL);
INSERT INTO moves VALUES(32,2,0,1,'D','D',2,'SH-2','SH-2/2');
INSERT INTO moves VALUES(34,2,0,1,'D','D',2,'SH-2/2','SH-2');
INSERT INTO moves VALUES(35,1,0,1,'D','D',2,'SH-2',NULL);
INSERT INTO moves VALUES(36,6,0,2,'注文-3','注文-3',1,NULL,NULL);
INSERT INTO moves VALUES(37,1,0,2,'D','D',2,NULL,NULL);
INSERT INTO moves VALUES(37,2,0,2,'D','D',2,'SH-2',NULL);
INSERT INTO moves VALUES(43,1,0,3,'A','A',3,'six',NULL);
INSERT INTO moves VALUES(45,1,0,1,'A','A',2,'six',NULL);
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
INSERT INTO delays VALUES(17,1,'D','D','Birch','BIRCH',2,'2130-03-20',2,'2130-03-06',2,'2130-03-08');
INSERT INTO delays VALUES(17,2,'D','D','Birch','BIRCH',2,'2130-03-20',2,'2130-03-06',2,'2130-03-08');
INSERT INTO delays VALUES(17,2,'注文-3','注文-3','O''Neil & "Sons"','O''NEIL & "SONS"',6,'2130-03-09',2,'2130-03-06',2,'2130-03-08');
INSERT INTO delays VALUES(18,2,'D','D','Birch','BIRCH',2,'2130-03-20',2,'2130-03-08',3,NULL);
INSERT INTO delays VALUES(21,1,'D','D','Birch','BIRCH',2,'2130-03-20',0,NULL,2,'2130-03-08');
INSERT INTO delays VALUES(22,2,'注文-3','注文-3','O''Neil & "Sons"','O''NEIL & "SONS"',6,'2130-03-09',2,'2130-03-08',3,NULL);
INSERT INTO delays VALUES(32,2,'D','D','Birch','BIRCH',2,'2130-03-20',0,NULL,2,'2130-03-12');
INSERT INTO delays VALUES(35,1,'D','D','Birch','BIRCH',2,'2130-03-20',2,'2130-03-08',3,NULL);
INSERT INTO delays VALUES(45,1,'A','A',NULL,NULL,4,NULL,0,NULL,3,NULL);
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
INSERT INTO stock_changes VALUES(10,4,1,'STOCK',5,0);
INSERT INTO stock_changes VALUES(18,2,1,'SH-2',-2,0);
INSERT INTO stock_changes VALUES(24,2,1,'SH-2',-2,0);
INSERT INTO stock_changes VALUES(24,2,2,'SH-2/2',2,0);
INSERT INTO stock_changes VALUES(27,1,1,'ten',0,10);
INSERT INTO stock_changes VALUES(28,1,1,'ten',0,-10);
INSERT INTO stock_changes VALUES(29,1,1,'ten',0,10);
INSERT INTO stock_changes VALUES(30,1,2,'six',-1,0);
INSERT INTO stock_changes VALUES(35,1,3,'SH-2',-3,0);
INSERT INTO stock_changes VALUES(43,1,2,'six',0,3);
INSERT INTO stock_changes VALUES(44,1,2,'six',0,-3);
INSERT INTO stock_changes VALUES(45,1,2,'six',-3,0);
INSERT INTO stock_changes VALUES(46,1,4,'RET-2',1,0);
INSERT INTO stock_changes VALUES(48,7,1,'PO-1',500,0);
INSERT INTO stock_changes VALUES(50,7,1,'PO-1',-100,0);
INSERT INTO stock_changes VALUES(50,7,2,'PO-1/2',100,0);
INSERT INTO stock_changes VALUES(52,7,1,'PO-1',-20,0);
INSERT INTO stock_changes VALUES(52,7,3,'PO-1/3',20,0);
INSERT INTO stock_changes VALUES(57,7,1,'PO-1',-10,0);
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
, sort_key TEXT, shipment_sort_key TEXT, needs_recount SMALLINT NOT NULL DEFAULT 0, returned SMALLINT NOT NULL DEFAULT 0, spread TEXT, parent_number INTEGER, origin_kind SMALLINT, held_for_lot SMALLINT NOT NULL DEFAULT 0);
INSERT INTO replaced_batches VALUES(17,2,1,0,'SH-2','SH-2','SH-2','SH-2',9,8,0,'2130-03-06',NULL,NULL,NULL,NULL,NULL,0,'SH-2',9,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12',0,0,NULL,NULL,NULL,0);
INSERT INTO replaced_batches VALUES(17,1,3,0,'SH-2','SH-2','SH-2','SH-2',3,2,0,'2130-03-06',NULL,NULL,NULL,NULL,NULL,0,'SH-2',3,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12',0,0,NULL,NULL,NULL,0);
INSERT INTO replaced_batches VALUES(18,2,1,0,'SH-2','SH-2','SH-2','SH-2',9,8,0,'2130-03-08',NULL,NULL,NULL,NULL,NULL,0,'SH-2',9,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12',0,0,NULL,NULL,NULL,0);
INSERT INTO replaced_batches VALUES(23,3,1,0,'SH-1','SH-1','SH-1','SH-1',8,8,0,'2130-03-04','2130-03-28','K9','A-2',replace('K9\nA-2','\n',char(10)),NULL,0,'SH-1',8,'2130-03-04','2130-03-28','K9','A-2','SH-11','SH-11',0,0,NULL,NULL,NULL,0);
INSERT INTO replaced_batches VALUES(23,3,2,0,'SH-1/2','SH-1/2','SH-1','SH-1',4,2,0,'2130-03-04','2130-03-29','L1',NULL,'L1',NULL,0,'SH-1',4,'2130-03-04','2130-03-29','L1',NULL,'SH-11/12','SH-11',0,0,NULL,NULL,NULL,0);
INSERT INTO replaced_batches VALUES(24,2,1,0,'SH-2','SH-2','SH-2','SH-2',7,2,0,'2130-03-08',NULL,NULL,NULL,NULL,NULL,0,'SH-2',9,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12',0,0,NULL,NULL,NULL,0);
INSERT INTO replaced_batches VALUES(27,1,1,0,'TEN','ten','TEN','ten',10,10,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,'TEN','TEN',0,0,NULL,NULL,NULL,0);
INSERT INTO replaced_batches VALUES(28,1,1,1,'TEN','ten','TEN','ten',10,0,10,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,'TEN','TEN',0,0,NULL,NULL,NULL,0);
INSERT INTO replaced_batches VALUES(29,1,1,0,'TEN','ten','TEN','ten',10,10,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,'TEN','TEN',0,0,NULL,NULL,NULL,0);
INSERT INTO replaced_batches VALUES(30,1,2,0,'SIX','six','SIX','six',6,4,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,'SIX','SIX',0,0,NULL,NULL,NULL,0);
INSERT INTO replaced_batches VALUES(31,1,2,0,'SIX','six','SIX','six',5,4,0,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,NULL,NULL,NULL,NULL,'SIX','SIX',0,0,NULL,NULL,NULL,0);
INSERT INTO replaced_batches VALUES(32,2,1,0,'SH-2','SH-2','SH-2','SH-2',5,2,0,NULL,NULL,NULL,'B-1','B-1',NULL,1,'SH-2',9,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12',0,0,NULL,NULL,NULL,0);
INSERT INTO replaced_batches VALUES(33,2,1,0,'SH-2','SH-2','SH-2','SH-2',5,0,0,NULL,NULL,NULL,'B-1','B-1','damp',1,'SH-2',9,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12',0,0,NULL,NULL,NULL,0);
INSERT INTO replaced_batches VALUES(34,2,2,0,'SH-2/2','SH-2/2','SH-2','SH-2',2,2,0,'2130-03-12',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,'SH-12/12','SH-12',0,0,NULL,1,0,0);
INSERT INTO replaced_batches VALUES(35,1,3,0,'SH-2','SH-2','SH-2','SH-2',3,2,0,'2130-03-08',NULL,NULL,NULL,NULL,NULL,0,'SH-2',3,'2130-03-06',NULL,NULL,NULL,'SH-12','SH-12',0,0,NULL,NULL,NULL,0);
INSERT INTO replaced_batches VALUES(43,1,2,0,'SIX','six','SIX','six',5,4,0,NULL,NULL,NULL,'C-10','C-10',NULL,2,NULL,NULL,NULL,NULL,NULL,NULL,'SIX','SIX',0,0,NULL,NULL,NULL,0);
INSERT INTO replaced_batches VALUES(44,1,2,0,'SIX','six','SIX','six',5,1,3,NULL,NULL,NULL,'C-10','C-10',NULL,2,NULL,NULL,NULL,NULL,NULL,NULL,'SIX','SIX',0,0,NULL,NULL,NULL,0);
INSERT INTO replaced_batches VALUES(45,1,2,0,'SIX','six','SIX','six',5,4,0,NULL,NULL,NULL,'C-10','C-10',NULL,2,NULL,NULL,NULL,NULL,NULL,NULL,'SIX','SIX',1,0,NULL,NULL,NULL,0);
INSERT INTO replaced_batches VALUES(50,7,1,0,'PO-1','PO-1','PO-1','PO-1',500,0,0,'2130-03-15',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,'PO-11','PO-11',0,0,NULL,NULL,NULL,0);
INSERT INTO replaced_batches VALUES(51,7,1,0,'PO-1','PO-1','PO-1','PO-1',400,0,0,NULL,NULL,'R1','D-1',replace('R1\nD-1\nD-1\nD-2','\n',char(10)),NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,'PO-11','PO-11',0,0,'[["D-1",300],["D-2",100]]',NULL,NULL,0);
INSERT INTO replaced_batches VALUES(52,7,1,0,'PO-1','PO-1','PO-1','PO-1',400,0,0,NULL,NULL,'R1','D-1',replace('R1\nD-1\nD-1\nD-2\nD-3','\n',char(10)),NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,'PO-11','PO-11',0,0,'[["D-1",250],["D-2",100],["D-3",50]]',NULL,NULL,0);
INSERT INTO replaced_batches VALUES(53,7,2,0,'PO-1/2','PO-1/2','PO-1','PO-1',100,0,0,NULL,NULL,'R2','D-1',replace('R2\nD-1','\n',char(10)),'recall',1,NULL,NULL,NULL,NULL,NULL,NULL,'PO-11/12','PO-11',0,0,NULL,1,1,1);
INSERT INTO replaced_batches VALUES(57,7,1,0,'PO-1','PO-1','PO-1','PO-1',380,0,0,NULL,NULL,'R1','D-1',replace('R1\nD-1\nD-1\nD-2\nD-3','\n',char(10)),NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,'PO-11','PO-11',0,0,'[["D-1",250],["D-2",100],["D-3",30]]',NULL,NULL,0);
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
INSERT INTO replaced_lines VALUES(16,2,0,3,0,'D','D',2,1,1,0,0,'Birch','BIRCH',NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(16,1,0,3,0,'D','D',2,1,3,0,0,'Birch','BIRCH',NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(18,2,0,3,0,'D','D',2,1,1,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(19,1,0,1,0,'A','A',6,1,2,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(20,1,0,3,0,'D','D',2,1,3,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(21,1,0,3,0,'D','D',2,1,2,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(22,2,0,2,0,'注文-3','注文-3',6,1,1,0,0,'O''Neil & "Sons"','O''NEIL & "SONS"','2130-03-09',1,6,'O''Neil & "Sons"','2130-03-09',1);
INSERT INTO replaced_lines VALUES(22,2,0,3,0,'D','D',2,0,NULL,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(25,1,0,1,0,'A','A',4,1,2,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(25,3,0,2,0,'注文-3','注文-3',8,1,1,0,0,'O''Neil & "Sons"','O''NEIL & "SONS"','2130-03-09',1,10,'O''Neil & "Sons"','2130-03-09',1);
INSERT INTO replaced_lines VALUES(25,3,0,2,1,'注文-3','注文-3',2,1,2,0,0,'O''Neil & "Sons"','O''NEIL & "SONS"','2130-03-09',1,10,'O''Neil & "Sons"','2130-03-09',1);
INSERT INTO replaced_lines VALUES(26,1,0,1,0,'A','A',4,2,2,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(27,1,0,2,0,'B','B',10,1,1,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(29,1,0,2,0,'B','B',10,1,1,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(32,2,0,3,0,'D','D',2,1,1,1,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(34,2,0,3,0,'D','D',2,1,2,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(35,1,0,3,0,'D','D',2,1,3,1,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(36,6,0,1,0,'注文-3','注文-3',1,0,NULL,0,0,'O''Neil & "Sons"','O''NEIL & "SONS"','2130-03-09',1,1,'O''Neil & "Sons"','2130-03-09',1);
INSERT INTO replaced_lines VALUES(37,2,0,3,0,'D','D',2,1,1,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(37,1,0,3,0,'D','D',2,0,NULL,0,0,'Birch','BIRCH','2130-03-20',0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(39,1,1,2,0,'B','B',10,3,1,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(40,1,1,2,0,'B-2','B-2',10,3,1,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(42,1,0,1,0,'A','A',4,1,2,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(43,1,0,1,0,'A','A',4,2,2,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(44,1,0,1,0,'A','A',3,3,2,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(44,1,0,1,1,'A','A',1,1,2,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
INSERT INTO replaced_lines VALUES(45,1,0,1,0,'A','A',4,1,2,0,0,NULL,NULL,NULL,0,NULL,NULL,NULL,0);
CREATE TABLE import_profiles (
    profile_key  TEXT NOT NULL PRIMARY KEY,
    name      TEXT NOT NULL,
    settings  TEXT NOT NULL   
) WITHOUT ROWID;
INSERT INTO import_profiles VALUES('SUPPLIER','Supplier','{"columns":{},"dateOrder":null,"decimalMark":null,"encoding":"","fillsDown":false,"headers":["qty","sku"],"inWarehouse":false,"kind":"shipments","sheet":"","statuses":{}}');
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
, imported_details BIGINT);
INSERT INTO orders VALUES(1,'A','A','A',4,38,1898856000000,NULL,NULL,NULL,0,NULL,NULL,0,replace('1 Rue Haute\nLyon','\n',char(10)),'04 00',NULL,'Ring twice',NULL);
INSERT INTO orders VALUES(2,'B','B','B',6,40,1898856000000,NULL,NULL,NULL,0,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO orders VALUES(4,'注文-3','注文-13','注文-3',1,NULL,1898856000000,'O''Neil & "Sons"','O''NEIL & "SONS"','2130-03-09',1,'O''Neil & "Sons"','2130-03-09',1,NULL,NULL,NULL,NULL,NULL);
INSERT INTO orders VALUES(5,'D','D','D',3,NULL,1898856000000,'Birch','BIRCH','2130-03-20',0,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO orders VALUES(6,'LATE','LATE','LATE',1,NULL,1898856000000,NULL,NULL,NULL,0,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL);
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
INSERT INTO replaced_orders VALUES(38,1,'A','A','A',NULL,NULL,NULL,NULL,NULL);
INSERT INTO replaced_orders VALUES(39,2,'B','B','B-2',NULL,NULL,NULL,NULL,NULL);
INSERT INTO replaced_orders VALUES(40,2,'B-2','B-2','B',39,NULL,NULL,NULL,NULL);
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
INSERT INTO dispatches VALUES(1,27,1898856000000,2,'B','B','B',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO dispatches VALUES(2,29,1898856000000,2,'B','B','B',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO dispatches VALUES(3,43,1898856000000,1,'A','A','A',NULL,NULL,replace('1 Rue Haute\nLyon','\n',char(10)),'04 00',NULL,'Ring twice',NULL,NULL,replace('1 RUE HAUTE\nLYON','\n',char(10)));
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
    expiry           TEXT, locations TEXT,
    PRIMARY KEY (dispatch_number, position)
) WITHOUT ROWID;
INSERT INTO dispatch_items VALUES(1,0,27,1,'CHAIR','Oak chair',10,1,'ten',NULL,NULL,NULL);
INSERT INTO dispatch_items VALUES(2,0,29,1,'CHAIR','Oak chair',10,1,'ten',NULL,NULL,NULL);
INSERT INTO dispatch_items VALUES(3,0,43,1,'CHAIR','Oak chair',3,2,'six',NULL,NULL,NULL);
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
INSERT INTO movements VALUES(1,17,0,27,1898856000000,1,'ten',0,NULL,2,NULL,10,3,'B',NULL,6);
INSERT INTO movements VALUES(1,18,0,28,1898856000000,1,'ten',2,NULL,0,NULL,10,3,'B',NULL,16);
INSERT INTO movements VALUES(1,19,0,29,1898856000000,1,'ten',0,NULL,2,NULL,10,3,'B',NULL,6);
INSERT INTO movements VALUES(1,20,0,30,1898856000000,2,'six',0,NULL,3,NULL,1,4,NULL,6,5);
INSERT INTO movements VALUES(1,21,0,31,1898856000000,2,'six',0,NULL,0,'C-10',5,2,NULL,NULL,5);
INSERT INTO movements VALUES(1,27,0,43,1898856000000,2,'six',0,'C-10',2,NULL,3,3,'A',NULL,2);
INSERT INTO movements VALUES(1,28,0,44,1898856000000,2,'six',2,NULL,0,'C-10',3,3,'A',NULL,5);
INSERT INTO movements VALUES(1,29,0,45,1898856000000,2,'six',0,'C-10',3,NULL,3,4,NULL,5,2);
INSERT INTO movements VALUES(1,30,0,46,1898856000000,4,'RET-2',2,NULL,0,NULL,1,6,'B',NULL,3);
INSERT INTO movements VALUES(2,10,0,24,1898856000000,1,'SH-2',1,NULL,0,'B-1',5,1,'SH-2',7,5);
INSERT INTO movements VALUES(3,6,0,23,1898856000000,1,'SH-1',1,NULL,0,'A-2',8,1,'SH-1',8,8);
INSERT INTO movements VALUES(3,6,1,23,1898856000000,2,'SH-1/2',1,NULL,0,NULL,4,1,'SH-1',4,12);
INSERT INTO movements VALUES(4,2,0,10,1898856000000,1,'STOCK',3,NULL,0,NULL,5,4,'STOCK',0,5);
INSERT INTO movements VALUES(7,3,0,50,1898856000000,1,'PO-1',1,NULL,0,'D-1',300,1,'PO-1',500,300);
INSERT INTO movements VALUES(7,3,1,50,1898856000000,1,'PO-1',1,NULL,0,'D-2',100,1,'PO-1',NULL,400);
INSERT INTO movements VALUES(7,3,2,50,1898856000000,2,'PO-1/2',1,NULL,0,'D-1',100,1,'PO-1',NULL,500);
INSERT INTO movements VALUES(7,4,0,51,1898856000000,1,'PO-1',0,'D-1',0,'D-3',50,2,NULL,NULL,500);
INSERT INTO movements VALUES(7,5,0,52,1898856000000,1,'PO-1',0,'D-3',5,NULL,20,2,'PO-1/3',NULL,480);
INSERT INTO movements VALUES(7,5,1,52,1898856000000,3,'PO-1/3',5,NULL,0,'D-3',20,2,'PO-1',NULL,500);
INSERT INTO movements VALUES(7,8,0,57,1898856000000,1,'PO-1',0,'D-2',3,NULL,10,4,'Aisle D',100,490);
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
INSERT INTO settings VALUES(1,1,41,'Oak & Co',replace('2 Mill Lane\nLeeds','\n',char(10)),'UTC',0,2);
CREATE TABLE replaced_settings (
    entry_id    BIGINT NOT NULL PRIMARY KEY REFERENCES history (id),
    version     BIGINT NOT NULL,
    stems_from  BIGINT,
    name        TEXT,
    address     TEXT,
    time_zone   TEXT
, allocation_rule SMALLINT NOT NULL DEFAULT 0, margin_days INTEGER NOT NULL DEFAULT 2);
INSERT INTO replaced_settings VALUES(41,0,NULL,NULL,NULL,NULL,0,2);
CREATE TABLE picks (
    order_serial  BIGINT NOT NULL PRIMARY KEY,
    version       BIGINT NOT NULL,
    list          TEXT NOT NULL,
    picker        TEXT,             
    opened_by     BIGINT            
);
INSERT INTO picks VALUES(4,1,'fdf5fa8bd16fab12e72b6aa14bf6decd','postgres',25);
INSERT INTO picks VALUES(1,1,'47957a05f25ffe47ba0e12e4aef3a838','postgres',45);
CREATE TABLE pick_items (
    order_serial  BIGINT NOT NULL REFERENCES picks (order_serial),
    product_id    BIGINT NOT NULL,
    reference     TEXT NOT NULL,
    quantity      BIGINT NOT NULL CHECK (quantity >= 0),   
    route         TEXT,   
    PRIMARY KEY (order_serial, product_id, reference)
) WITHOUT ROWID;
INSERT INTO pick_items VALUES(1,1,'six',2,NULL);
CREATE TABLE replaced_picks (
    entry_id      BIGINT NOT NULL REFERENCES history (id),
    order_serial  BIGINT NOT NULL,
    version       BIGINT NOT NULL,
    list          TEXT NOT NULL,
    picker        TEXT,
    opened_by     BIGINT,
    product_id    BIGINT,
    reference     TEXT,
    quantity      BIGINT,
    route         TEXT
);
INSERT INTO replaced_picks VALUES(26,1,2,'fdf5fa8bd16fab12e72b6aa14bf6decd','postgres',25,NULL,NULL,NULL,NULL);
INSERT INTO replaced_picks VALUES(43,1,3,'2a83ded84baecc7d3f2332e9f72f621f',NULL,42,1,'six',3,NULL);
CREATE TABLE returns (
    dispatch_number  BIGINT NOT NULL REFERENCES dispatches (number),
    position         INTEGER NOT NULL,   
    entry_id         BIGINT NOT NULL REFERENCES history (id),
    quantity         BIGINT NOT NULL CHECK (quantity > 0),
    reference        TEXT NOT NULL,      
    reason           TEXT NOT NULL,
    PRIMARY KEY (dispatch_number, position, entry_id)
) WITHOUT ROWID;
INSERT INTO returns VALUES(2,0,46,1,'RET-2','scratched');
CREATE TABLE reversals (
    dispatch_number  BIGINT NOT NULL REFERENCES dispatches (number),
    entry_id         BIGINT NOT NULL REFERENCES history (id),
    PRIMARY KEY (dispatch_number, entry_id)
) WITHOUT ROWID;
INSERT INTO reversals VALUES(3,44);
CREATE TABLE file_news (
    id             TEXT NOT NULL PRIMARY KEY,
    cause          SMALLINT,         
    file           TEXT NOT NULL,
    file_row       BIGINT NOT NULL,
    order_id       TEXT,
    order_key      TEXT NOT NULL,
    reference      TEXT,
    reference_key  TEXT NOT NULL,
    sku            TEXT,
    sku_key        TEXT NOT NULL,
    quantity       BIGINT NOT NULL,
    day            TEXT,
    detail         TEXT,
    settled        SMALLINT NOT NULL
);
INSERT INTO file_news VALUES('k3cnptkmwpvd',2,'later.csv',2,'B','B',NULL,'','CHAIR','CHAIR',1,NULL,NULL,0);
CREATE TABLE balances (
    product_id    BIGINT NOT NULL,
    batch_number  INTEGER NOT NULL,
    location_key  TEXT NOT NULL,
    sort_key      TEXT NOT NULL,   
    location      TEXT NOT NULL,    
    lot_key       TEXT NOT NULL,
    quantity      BIGINT NOT NULL CHECK (quantity > 0),
    PRIMARY KEY (product_id, batch_number, location_key)
) WITHOUT ROWID;
INSERT INTO balances VALUES(1,2,'C-10','C-210','C-10','',2);
INSERT INTO balances VALUES(1,4,'','','','',1);
INSERT INTO balances VALUES(2,1,'B-1','B-11','B-1','',5);
INSERT INTO balances VALUES(3,1,'A-2','A-12','A-2','K9',8);
INSERT INTO balances VALUES(3,2,'','','','L1',4);
INSERT INTO balances VALUES(4,1,'','','','',5);
INSERT INTO balances VALUES(7,1,'D-1','D-11','D-1','R1',250);
INSERT INTO balances VALUES(7,1,'D-2','D-12','D-2','R1',90);
INSERT INTO balances VALUES(7,1,'D-3','D-13','D-3','R1',30);
INSERT INTO balances VALUES(7,2,'D-1','D-11','D-1','R2',100);
INSERT INTO balances VALUES(7,3,'D-3','D-13','D-3','R1',20);
CREATE TABLE lot_holds (
    lot_key   TEXT NOT NULL,
    entry_id  BIGINT NOT NULL REFERENCES history (id),
    lot       TEXT NOT NULL,
    reason    TEXT,   
    PRIMARY KEY (lot_key, entry_id)
) WITHOUT ROWID;
INSERT INTO lot_holds VALUES('R2',49,'R2','recall');
INSERT INTO lot_holds VALUES('R2',53,'R2',NULL);
CREATE TABLE stocktakes (
    id              BIGINT NOT NULL PRIMARY KEY REFERENCES history (id),   
    version         BIGINT NOT NULL,
    state           SMALLINT NOT NULL CHECK (state BETWEEN 0 AND 2),   
    name_key        TEXT NOT NULL,
    name            TEXT NOT NULL,
    blind           SMALLINT NOT NULL,
    prefix          TEXT,
    first_location  TEXT,
    last_location   TEXT,
    skus            TEXT
);
INSERT INTO stocktakes VALUES(55,3,1,'AISLE D','Aisle D',1,'D-',NULL,NULL,NULL);
INSERT INTO stocktakes VALUES(58,2,2,'AISLE D','Aisle D',0,NULL,NULL,NULL,NULL);
CREATE TABLE stocktake_counts (
    stocktake_id     BIGINT NOT NULL,
    product_id       BIGINT NOT NULL,
    sort_key         TEXT NOT NULL,   
    lot_key          TEXT NOT NULL,
    entry_id         BIGINT NOT NULL REFERENCES history (id),
    location         TEXT NOT NULL,
    lot              TEXT,
    counted          BIGINT NOT NULL CHECK (counted >= 0),
    expected         BIGINT NOT NULL,
    product_version  BIGINT NOT NULL,
    batches          TEXT,
    PRIMARY KEY (stocktake_id, sort_key, product_id, lot_key, entry_id)
) WITHOUT ROWID;
INSERT INTO stocktake_counts VALUES(55,7,'D-12','R1',56,'D-2','R1',90,100,7,'["PO-1"]');
CREATE TABLE former_skus (
    sku_key     TEXT NOT NULL PRIMARY KEY,
    product_id  BIGINT NOT NULL REFERENCES products (id)
) WITHOUT ROWID;
INSERT INTO former_skus VALUES('ROPE',7);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('orders',6);
INSERT INTO sqlite_sequence VALUES('dispatches',3);
INSERT INTO sqlite_sequence VALUES('history',61);
INSERT INTO sqlite_sequence VALUES('products',7);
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
CREATE INDEX batches_to_recount ON batches (product_id) WHERE needs_recount = 1;
CREATE INDEX batches_returned ON batches (product_id) WHERE returned = 1 AND finished = 0;
CREATE INDEX replaced_picks_by_entry ON replaced_picks (entry_id);
CREATE INDEX balances_by_location ON balances (sort_key);
CREATE UNIQUE INDEX stocktakes_open ON stocktakes (name_key) WHERE state = 0;
COMMIT;
PRAGMA application_id = 1097625460;
PRAGMA user_version = 2;
