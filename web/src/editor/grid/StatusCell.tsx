import {
  BadgeCheck,
  Ban,
  Check,
  CheckCheck,
  CircleAlert,
  CircleDashed,
  Info,
  Lock,
  type LucideIcon,
  MessageSquare,
  Pencil,
  TriangleAlert,
  X,
} from 'lucide-react';
import type { Finding, Segment, Status } from '../../api/documents';
import { count } from '../../lib/format';
import { originBadge, statusNames } from '../model/labels';

const statusIcons: Record<Status, LucideIcon> = {
  unspecified: CircleDashed,
  draft: Pencil,
  translated: Check,
  rejectedTranslation: X,
  approvedTranslation: CheckCheck,
  rejectedSignOff: Ban,
  approvedSignOff: BadgeCheck,
};

export const severityIcons = { error: CircleAlert, warning: TriangleAlert, note: Info };

export function Sign({ icon: Icon, name, look }: { icon: LucideIcon; name: string; look: string }) {
  return (
    <span className={`sign ${look}`} role="img" aria-label={name} title={name}>
      <Icon size={15} aria-hidden />
    </span>
  );
}

export function StatusCell({ segment }: { segment: Segment }) {
  const badge = segment.origin && originBadge(segment.origin);
  return (
    <div role="gridcell" className="status">
      {segment.locked ? (
        <Sign icon={Lock} name={`Locked, ${statusNames[segment.status].toLowerCase()}`} look="locked" />
      ) : (
        <Sign icon={statusIcons[segment.status]} name={statusNames[segment.status]} look={segment.status} />
      )}
      {badge && (
        <span className={`badge ${badge.look}`} title={badge.title}>
          {badge.text}
        </span>
      )}
    </div>
  );
}

export function Flags({ segment, findings = [] }: { segment: Segment; findings?: Finding[] }) {
  const worst = (['error', 'warning', 'note'] as const).find((level) => findings.some(({ severity }) => severity === level));
  return (
    <>
      {worst && <Sign icon={severityIcons[worst]} name={findings.map(({ message }) => message).join(' ')} look={worst} />}
      {segment.comments.length > 0 && <Sign icon={MessageSquare} name={count(segment.comments.length, 'comment')} look="note" />}
    </>
  );
}
